import type { Collection, StoredRecord } from '../collection.ts';
import type { Database, DeclaredCollection, Schema } from '../database.ts';
import { migrateRestored } from '../migrate.ts';
import { lastRestore, RESTORES } from './last-restore.ts';
import { fromPortable, type PortableRecord, putBack, walkRecords } from './records.ts';

/** One piece of a backup: plain JSON, the same on each engine. `kind` is usually the name of a collection. */
export type BackupEntry = [kind: string, value: object];

interface Counter {
  name: string;
  last: number;
}

const COUNTERS = 'counters';

/** All that one service stores, on its way into a backup or out of one. It covers every collection of the schema. */
export abstract class ServiceData {
  constructor(
    protected readonly database: Database,
    readonly schema: Schema,
  ) {}

  /** Whether a restore would overwrite something of a user's. What a mere start leaves behind does not count. */
  abstract holdsData(): Promise<boolean>;

  /** Others may write meanwhile. */
  async *entries(): AsyncGenerator<BackupEntry> {
    yield* this.contents();
    // Last, so that they are past every id above.
    for (const [name, last] of await this.database.counters()) yield [COUNTERS, { name, last } satisfies Counter];
  }

  async isHalfRestored(): Promise<boolean> {
    return (await lastRestore(this.database))?.finished === false;
  }

  /** From here until `endRestore`, nothing but a restore can open the data. */
  beginRestore(): Promise<void> {
    return this.database.collection(RESTORES).put({ id: 'last', began_at: Date.now(), finished: false });
  }

  async clear(): Promise<void> {
    await this.database.clear([RESTORES.name]);
  }

  /** Takes a run of entries of one kind, in the order in which they were given out. */
  async restore(kind: string, values: readonly object[]): Promise<void> {
    if (kind === COUNTERS) return this.raiseCounters(values as Counter[]);
    const spec = this.schema.collections.find(({ name }) => name === kind);
    if (!spec) throw new Error(`The ${this.schema.owner} data has no collection ${kind}.`);
    for (const value of values) await putBack(this.recordsOf(spec), spec, fromPortable(value as PortableRecord));
  }

  /** After the last entry. Returns what the operator should be told. */
  async settle(format: number): Promise<string[]> {
    await migrateRestored(this.database, this.schema, format);
    return [];
  }

  async endRestore(): Promise<void> {
    await this.database.collection(RESTORES).update({ id: 'last' }, { finished: true });
  }

  close(): Promise<void> {
    return this.database.close();
  }

  protected contents(): AsyncGenerator<BackupEntry> {
    return this.entriesOf(this.schema.collections);
  }

  protected async *entriesOf(collections: readonly DeclaredCollection[]): AsyncGenerator<BackupEntry> {
    for (const spec of collections) {
      for await (const record of walkRecords(this.recordsOf(spec))) yield [spec.name, record];
    }
  }

  private recordsOf({ name }: DeclaredCollection): Collection<StoredRecord> {
    return this.database.collection({ name });
  }

  private async raiseCounters(wanted: readonly Counter[]): Promise<void> {
    const current = await this.database.counters();
    for (const { name, last } of wanted) {
      const missing = last - (current.get(name) ?? 0);
      if (missing > 0) await this.database.nextIds(name, missing);
    }
  }
}
