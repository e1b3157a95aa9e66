import { openService, type RunningService, type Settings, startService } from '@dogear/shared/service';
import { openDatabase } from '@dogear/shared/storage';
import { Operator } from './admin/operator.ts';
import { AuthModule, type AuthOptions } from './auth.module.ts';
import { AUTH_SCHEMA } from './schema.ts';

export { openAuthData } from './backup/auth-data.ts';

export async function startAuth(settings: Settings, options: AuthOptions = {}): Promise<RunningService> {
  const database = await openDatabase(settings, AUTH_SCHEMA);
  return startService({ name: 'auth', settings, database, module: AuthModule.with(options) });
}

export type { Operator };

/** Works on auth's data directly, whether or not Dogear is running. */
export async function asOperator<T>(settings: Settings, work: (operator: Operator) => Promise<T>): Promise<T> {
  const database = await openDatabase(settings, AUTH_SCHEMA);
  try {
    const auth = await openService({ name: 'auth', settings, database, module: AuthModule.with({}) });
    return await work(auth.get(Operator)).finally(() => auth.close());
  } finally {
    await database.close();
  }
}

export { AUTH_SCHEMA };
