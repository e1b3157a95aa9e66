import type { Database, MongoDatabase, SqliteDatabase } from '@dogear/shared/storage';
import type { LibraryStore } from './library.store.ts';
import { MongoLibraryStore } from './mongodb/mongo-library.store.ts';
import { SqliteLibraryStore } from './sqlite/sqlite-library.store.ts';

export async function openLibraryStore(database: Database): Promise<LibraryStore> {
  return database.engine === 'mongodb'
    ? MongoLibraryStore.open(database as MongoDatabase)
    : new SqliteLibraryStore(database as SqliteDatabase);
}
