import { Authenticator, type RunningService, type Settings, startService, Upstream } from '@dogear/shared/service';
import { openDatabase } from '@dogear/shared/storage';
import { LeasedAuthenticator } from './access/leased-authenticator.ts';
import { AppModule } from './app.module.ts';
import { BOOKMARKS_SCHEMA } from './schema.ts';

export { openBookmarksData } from './backup/bookmarks-data.ts';

export async function startBookmarks(settings: Settings): Promise<RunningService> {
  const profiles = new Upstream('profiles', settings.urls.profiles);
  return startService({
    name: 'bookmarks',
    settings,
    database: await openDatabase(settings, BOOKMARKS_SCHEMA),
    module: {
      module: AppModule,
      global: true,
      providers: [{ provide: Authenticator, useValue: new LeasedAuthenticator(profiles) }],
      exports: [Authenticator],
    },
    checks: { profiles: () => profiles.isHealthy() },
  });
}

export { BOOKMARKS_SCHEMA };
