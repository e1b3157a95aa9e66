import { fileURLToPath } from 'node:url';
import type { RunningService, Settings } from '@dogear/shared/service';
import type { ServiceName } from './options.ts';

// This code runs from dist/server.
const STATIC_DIR = fileURLToPath(new URL('../public', import.meta.url));

/** Imports a service only to start it, so that one running alone holds none of the others in memory. */
export async function startService(
  name: ServiceName,
  settings: Settings,
  demoAccount?: { username: string; password: string },
): Promise<RunningService> {
  switch (name) {
    case 'auth':
      return (await import('@dogear/auth')).startAuth(settings, { demoAccount });
    case 'profiles':
      return (await import('@dogear/profiles')).startProfiles(settings);
    case 'bookmarks':
      return (await import('@dogear/bookmarks')).startBookmarks(settings);
    case 'web':
      return (await import('@dogear/web')).startWeb(settings, { staticDir: STATIC_DIR });
  }
}
