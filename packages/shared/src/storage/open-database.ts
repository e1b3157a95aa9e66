import type { Database, Schema } from './database.ts';

export interface StorageSettings {
  dataDir: string;
  mongodbUri?: string | undefined;
}

/** Loads only the driver that is used. Rejects with a `StartupError` that names the cause and the cure. */
export async function openDatabase({ dataDir, mongodbUri }: StorageSettings, schema: Schema): Promise<Database> {
  if (mongodbUri) {
    const { MongoDatabase } = await import('./mongodb/mongo-database.ts');
    return MongoDatabase.open(mongodbUri, schema);
  }
  const { SqliteDatabase } = await import('./sqlite/sqlite-database.ts');
  return SqliteDatabase.open(dataDir, schema);
}
