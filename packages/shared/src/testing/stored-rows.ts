import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { SqliteConnection } from '../storage/sqlite/sqlite-connection.ts';
import type { Env } from './dogear-process.ts';

/** Each row as JSON, by table. Tables are named as on MongoDB: `auth_accounts`. */
export type StoredRows = Record<string, string[]>;

/** All that is in the databases which these settings select, read from the engine's own list of tables. */
export const storedRows = ({ MONGODB_URI, DOGEAR_DATA_DIR = '' }: Env): Promise<StoredRows> =>
  MONGODB_URI ? readMongodb(MONGODB_URI) : readSqlite(DOGEAR_DATA_DIR);

/** What those databases take on the disk, with their indexes. Stop Dogear first, which empties SQLite's logs. */
export async function storedBytes({ MONGODB_URI, DOGEAR_DATA_DIR = '' }: Env): Promise<number> {
  if (!MONGODB_URI) {
    return readdirSync(DOGEAR_DATA_DIR).reduce((sum, name) => sum + statSync(join(DOGEAR_DATA_DIR, name)).size, 0);
  }
  const { withMongodb } = await import('./engines.ts');
  return withMongodb(MONGODB_URI, async (db) => {
    await db.admin().command({ fsync: 1 });
    const { totalSize, totalFreeStorageSize } = await db.command({ dbStats: 1, freeStorage: 1 });
    return Number(totalSize) - Number(totalFreeStorageSize);
  });
}

async function readMongodb(uri: string): Promise<StoredRows> {
  const { withMongodb } = await import('./engines.ts');
  return withMongodb(uri, async (db) => {
    const rows: StoredRows = {};
    for (const collection of await db.collections()) {
      rows[collection.collectionName] = (await collection.find().toArray()).map((row) => JSON.stringify(row));
    }
    return rows;
  });
}

export async function openSqlite(file: string): Promise<SqliteConnection> {
  return new (await import('../storage/sqlite/sqlite-connection.ts')).SqliteConnection(file);
}

async function readSqlite(folder: string): Promise<StoredRows> {
  const asJson = (row: unknown): string =>
    JSON.stringify(row, (_key, value: unknown) =>
      value instanceof Uint8Array ? Buffer.from(value).toString() : value,
    );
  const rows: StoredRows = {};
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.sqlite'))) {
    const sql = await openSqlite(join(folder, file));
    const tables = sql.all<{ name: string }>(
      "SELECT name FROM pragma_table_list WHERE type IN ('table', 'virtual') AND name NOT LIKE 'sqlite%'",
    );
    for (const { name } of tables)
      rows[file.replace('.sqlite', `_${name}`)] = sql.all(`SELECT * FROM "${name}"`).map(asJson);
    sql.close();
  }
  return rows;
}
