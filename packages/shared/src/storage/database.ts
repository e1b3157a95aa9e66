import type { Collection, CollectionSpec, StoredRecord } from './collection.ts';

/**
 * Changes data of the format before into its own. It may be cut off anywhere and run again, also on data that it has
 * finished. On SQLite it runs inside a transaction, and must begin none.
 */
export type Migration = (database: Database) => Promise<void>;

/** All that one service stores. */
export interface Schema {
  owner: string;
  /** The version of the stored format. Data of a later one is refused. */
  format: number;
  /** By the format that each leads to: one for every format from 2 up. */
  migrations?: Readonly<Record<number, Migration>>;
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

  /** Runs `work` and records `format`, unless the data has reached it. False while another instance is at it. */
  abstract advanceFormat(format: number, work: () => Promise<void>): Promise<boolean>;

  abstract setFormat(format: number): Promise<void>;

  /** Rejects if the database cannot be read. */
  abstract ping(): Promise<void>;

  /** The last integer that each counter gave. */
  abstract counters(): Promise<Map<string, number>>;

  /** Empties every table, declared or not, except these collections. Counters and the format stay. */
  abstract clear(kept: readonly string[]): Promise<void>;

  abstract close(): Promise<void>;
}
