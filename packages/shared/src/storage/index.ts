export type { Changes, Collection, CollectionSpec, Filter, FindOptions, StoredRecord } from './collection.ts';
export { Database, type Schema } from './database.ts';
export { DuplicateError, StorageUnavailableError } from './errors.ts';
export type { MongoDatabase } from './mongodb/mongo-database.ts';
export { isDuplicateKey, rethrowMongoError } from './mongodb/mongo-errors.ts';
export { openDatabase, type StorageSettings } from './open-database.ts';
export type { SqliteConnection, SqlValue } from './sqlite/sqlite-connection.ts';
export type { SqliteDatabase } from './sqlite/sqlite-database.ts';
