import { type RunningService, type Settings, startService, Upstream } from '@dogear/shared/service';
import { openDatabase } from '@dogear/shared/storage';
import { ProfilesModule } from './profiles.module.ts';
import { PROFILES_SCHEMA } from './schema.ts';

export { openProfilesData } from './backup/profiles-data.ts';

export async function startProfiles(settings: Settings): Promise<RunningService> {
  const auth = new Upstream('auth', settings.urls.auth);
  return startService({
    name: 'profiles',
    settings,
    database: await openDatabase(settings, PROFILES_SCHEMA),
    module: ProfilesModule.with(auth),
    checks: { auth: () => auth.isHealthy() },
  });
}

export { PROFILES_SCHEMA };
