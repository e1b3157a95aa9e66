import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { BSON, withMongodb, withSqlite } from '@dogear/shared/testing/engines';
import type { Env } from '@dogear/shared/testing/harness';

export const SAMPLES = fileURLToPath(new URL('../fixtures', import.meta.url));
/** In a sample's folder for SQLite, as a backup is the same from either engine. */
export const BACKUP = 'backup.gz';
const SERVICES = ['auth', 'profiles', 'bookmarks'];

/** What a sample's data cannot tell: its secrets, and what the Dogear that made it answered. */
export interface SampleNotes {
  madeAt: string;
  login: { username: string; password: string };
  apiToken: string;
  refreshToken: string;
  app: { clientId: string; refreshToken: string };
  invitation: string;
  undoId: string;
  /** Of another account, whose import had been accepted and not yet run. */
  importer: { username: string; password: string };
  answers: Record<string, unknown>;
}

type DumpedCollections = Record<string, { indexes: { key: Record<string, 1 | -1> }[]; documents: BSON.Document[] }>;

const sqliteFile = ({ DOGEAR_DATA_DIR = '' }: Env, service: string): string =>
  join(DOGEAR_DATA_DIR, `${service}.sqlite`);

async function formatOf(env: Env, service: string): Promise<unknown> {
  if (!env.MONGODB_URI) {
    return withSqlite(sqliteFile(env, service), (sql) => sql.first<{ user_version: number }>('PRAGMA user_version'))
      ?.user_version;
  }
  return withMongodb(env.MONGODB_URI, async (db) => {
    const format = await db.collection<{ _id: string; value: number }>(`${service}_meta`).findOne({ _id: 'format' });
    return format?.value;
  });
}

/** Each service has a format of its own, so a sample is named by all three: `auth1-profiles1-bookmarks1`. */
export async function formatName(env: Env): Promise<string> {
  const names = SERVICES.map(async (service) => `${service}${String(await formatOf(env, service))}`);
  return (await Promise.all(names)).join('-');
}

/** MongoDB as canonical Extended JSON, which keeps every type. SQLite as its files: no dump holds an FTS5 index. */
export async function saveData(env: Env, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  if (!env.MONGODB_URI) {
    for (const service of SERVICES) {
      const file = sqliteFile(env, service);
      withSqlite(file, (sql) => sql.exec('PRAGMA wal_checkpoint(TRUNCATE)'));
      writeFileSync(join(folder, `${service}.sqlite.gz`), gzipSync(readFileSync(file)));
    }
    return;
  }
  const entries = await withMongodb(env.MONGODB_URI, async (db) => {
    const dumps = (await db.collections()).map(async (collection) => {
      const indexes = (await collection.indexes()).map((index) => JSON.stringify(index));
      const stored = await collection.find({}, { promoteValues: false }).toArray();
      const documents = stored.map((document) => BSON.EJSON.stringify(document, { relaxed: false }));
      return `"${collection.collectionName}": {"indexes": [\n${indexes.join(',\n')}\n], "documents": [\n${documents.join(',\n')}\n]}`;
    });
    return Promise.all(dumps);
  });
  writeFileSync(join(folder, 'collections.json'), `{\n${entries.toSorted().join(',\n')}\n}\n`);
}

export async function loadData(folder: string, env: Env): Promise<void> {
  if (!env.MONGODB_URI) {
    for (const service of SERVICES) {
      writeFileSync(sqliteFile(env, service), gunzipSync(readFileSync(join(folder, `${service}.sqlite.gz`))));
    }
    return;
  }
  const dump = JSON.parse(readFileSync(join(folder, 'collections.json'), 'utf8')) as DumpedCollections;
  await withMongodb(env.MONGODB_URI, async (db) => {
    for (const [name, { indexes, documents }] of Object.entries(dump)) {
      const typed = documents.map((each) => BSON.EJSON.deserialize(each, { relaxed: false }));
      if (typed.length > 0) await db.collection(name).insertMany(typed);
      await db.command({ createIndexes: name, indexes });
    }
  });
}
