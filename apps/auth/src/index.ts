import { type RunningService, type Settings, startService } from '@dogear/shared/service';
import { openDatabase } from '@dogear/shared/storage';
import { AuthModule, type AuthOptions } from './auth.module.ts';
import { AUTH_SCHEMA } from './schema.ts';

export async function startAuth(settings: Settings, options: AuthOptions = {}): Promise<RunningService> {
  const database = await openDatabase(settings, AUTH_SCHEMA);
  return startService({ name: 'auth', settings, database, module: AuthModule.with(options) });
}
