import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export type Engine = 'sqlite' | 'mongodb';

/** The engine that this test run is for. */
export const engine: Engine = process.env.DOGEAR_TEST_ENGINE === 'mongodb' ? 'mongodb' : 'sqlite';

export interface ThrowawayStorage {
  env: { DOGEAR_DATA_DIR: string; MONGODB_URI?: string };
  dispose(): Promise<void>;
}

/** An empty data folder and, on MongoDB, an empty database, as the settings that select them. */
export async function throwawayStorage(on: Engine = engine): Promise<ThrowawayStorage> {
  const uri = on === 'mongodb' ? freshDatabaseUri() : undefined;
  const folder = await mkdtemp(join(tmpdir(), 'dogear-test-'));
  return {
    env: { DOGEAR_DATA_DIR: folder, ...(uri && { MONGODB_URI: uri }) },
    async dispose(): Promise<void> {
      await rm(folder, { recursive: true, force: true });
      if (!uri) return;
      const { withMongodb } = await import('./engines.ts');
      await withMongodb(uri, (db) => db.dropDatabase());
    },
  };
}

function freshDatabaseUri(): string {
  const server = process.env.DOGEAR_TEST_MONGODB_URI;
  if (!server) throw new Error('No MongoDB server is running for tests: run them with `npm test`.');
  // Not `new URL`, which cannot read the several hosts of a replica set.
  return server.replace(/^([^/]+\/\/[^/?]+)[^?]*/, `$1/dogear_test_${randomBytes(8).toString('hex')}`);
}
