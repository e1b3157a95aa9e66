import type { Collection, CollectionSpec, StoredRecord } from './collection.ts';

/** All that one service stores. */
export interface Schema {
  owner: string;
  /** The version of the stored format. Data of a later one is refused. */
  format: number;
  collections: readonly DeclaredCollection[];
}

export interface DeclaredCollection {
  name: string;
  indexes?: { fields: string[]; unique?: boolean }[];
}

/** One service's own data. Also the injection token for it. */
export abstract class Database {
  abstract readonly engine: 'sqlite' | 'mongodb';

  /** The spec must be among the schema's collections, which are made at start. */
  abstract collection<T extends StoredRecord>(spec: CollectionSpec<T>): Collection<T>;

  /** Reserves `count` consecutive integers, from 1 up, that the counter never gives again. Returns the first. */
  abstract nextIds(counter: string, count?: number): Promise<number>;

  /** Rejects if the database cannot be read. */
  abstract ping(): Promise<void>;

  abstract close(): Promise<void>;
}
