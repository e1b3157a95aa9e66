import { loadSettings, type RunningService } from '@dogear/shared/service';
import { type Database, openDatabase, type Schema } from '@dogear/shared/storage';
import { reservePort, throwawayStorage } from '@dogear/shared/testing';
import { onTestFinished, vi } from 'vitest';
import { startAuth } from '../index.ts';
import { AUTH_SCHEMA } from '../schema.ts';

interface InProcess {
  start: (options?: Parameters<typeof startAuth>[1]) => Promise<RunningService>;
  open: (schema?: Schema) => Promise<Database>;
}

/** Empty storage on which auth runs in this process, where a test can move its clock and read its database. */
export async function inProcess(given: Record<string, string> = {}): Promise<InProcess> {
  const storage = await throwawayStorage();
  onTestFinished(() => storage.dispose());
  const env = { ...storage.env, DOGEAR_SIGNUP: 'open', DOGEAR_LOG_LEVEL: 'silent', ...given };
  return {
    async start(options) {
      const auth = await startAuth(loadSettings({ ...env, DOGEAR_AUTH_PORT: String(await reservePort()) }), options);
      onTestFinished(() => auth.close());
      return auth;
    },
    async open(schema = AUTH_SCHEMA) {
      const database = await openDatabase(loadSettings(env), schema);
      onTestFinished(() => database.close());
      return database;
    },
  };
}

export function travel(milliseconds: number): void {
  vi.setSystemTime(Date.now() + milliseconds);
  onTestFinished(() => void vi.useRealTimers());
}
