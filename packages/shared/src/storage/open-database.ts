import { StartupError } from '../startup-error.ts';
import { assertWhole, RESTORES } from './backup/last-restore.ts';
import type { Database, Schema } from './database.ts';

export interface StorageSettings {
  dataDir: string;
  mongodbUri?: string | undefined;
}

/** Only a restore may open data that is half restored, and it must have the data to itself. */
export type Purpose = 'use' | 'restore';

/** Rejects if the data is damaged or too new, as `openDatabase` would, or is in use before a restore. It changes nothing. */
export async function checkDatabase(
  settings: StorageSettings,
  schema: Schema,
  purpose: Purpose = 'use',
): Promise<void> {
  if (purpose === 'restore' && (await isInUse(settings, schema))) {
    throw new StartupError(
      'Dogear is running on this data: stop it if it has no account yet, or else restore into a new DOGEAR_DATA_DIR or MONGODB_URI.',
    );
  }
  const { dataDir, mongodbUri } = settings;
  if (mongodbUri) return (await import('./mongodb/mongo-database.ts')).MongoDatabase.check(mongodbUri, schema);
  (await import('./sqlite/sqlite-database.ts')).SqliteDatabase.check(dataDir, schema);
}

/**
 * Migrates older data, and loads only the driver that is used. Rejects with a `StartupError` that names the cause and
 * the cure.
 */
export async function openDatabase(
  settings: StorageSettings,
  schema: Schema,
  purpose: Purpose = 'use',
): Promise<Database> {
  const database = await openEngine(settings, { ...schema, collections: [...schema.collections, RESTORES] });
  try {
    if (purpose === 'use') await assertWhole(database, schema.owner);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

async function isInUse({ dataDir, mongodbUri }: StorageSettings, schema: Schema): Promise<boolean> {
  if (mongodbUri) return (await import('./mongodb/mongo-database.ts')).MongoDatabase.isInUse(mongodbUri, schema);
  return (await import('./sqlite/sqlite-database.ts')).SqliteDatabase.isInUse(dataDir, schema);
}

async function openEngine({ dataDir, mongodbUri }: StorageSettings, schema: Schema): Promise<Database> {
  if (mongodbUri) {
    const { MongoDatabase } = await import('./mongodb/mongo-database.ts');
    return MongoDatabase.open(mongodbUri, schema);
  }
  const { SqliteDatabase } = await import('./sqlite/sqlite-database.ts');
  return SqliteDatabase.open(dataDir, schema);
}
