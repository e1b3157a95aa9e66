import type { Database, Schema } from './database.ts';

export interface StorageSettings {
  dataDir: string;
  mongodbUri?: string | undefined;
}

/** Rejects as `openDatabase` would if the data is damaged or too new, and changes nothing. */
export async function checkDatabase({ dataDir, mongodbUri }: StorageSettings, schema: Schema): Promise<void> {
  if (mongodbUri) return (await import('./mongodb/mongo-database.ts')).MongoDatabase.check(mongodbUri, schema);
  (await import('./sqlite/sqlite-database.ts')).SqliteDatabase.check(dataDir, schema);
}

/**
 * Migrates older data, and loads only the driver that is used. Rejects with a `StartupError` that names the cause and
 * the cure.
 */
export async function openDatabase({ dataDir, mongodbUri }: StorageSettings, schema: Schema): Promise<Database> {
  if (mongodbUri) {
    const { MongoDatabase } = await import('./mongodb/mongo-database.ts');
    return MongoDatabase.open(mongodbUri, schema);
  }
  const { SqliteDatabase } = await import('./sqlite/sqlite-database.ts');
  return SqliteDatabase.open(dataDir, schema);
}
