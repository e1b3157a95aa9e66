import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Collection, CollectionSpec, StoredRecord } from '../collection.ts';
import { Database, type Schema } from '../database.ts';
import { assertFormatKnown } from '../format.ts';
import { migrate } from '../migrate.ts';
import { createCollection, SqliteCollection } from './sqlite-collection.ts';
import { SqliteConnection, WRITER_SETTINGS } from './sqlite-connection.ts';
import { isLocked } from './sqlite-errors.ts';
import { checkFile, createIfMissing, explainFailure, storedFormat } from './sqlite-file.ts';
import { hasConnections } from './sqlite-presence.ts';
import { emptyLog, makeShrinkable } from './sqlite-upkeep.ts';
import { SqliteWrites } from './sqlite-writes.ts';

const fileOf = (dataDir: string, { owner }: Schema): string => join(dataDir, `${owner}.sqlite`);

/** Files that passed `check`, which the `open` that follows need not read again. */
const justChecked = new Set<string>();

export class SqliteDatabase extends Database {
  readonly engine = 'sqlite';
  private isMigrating = false;

  private constructor(
    readonly sql: SqliteConnection,
    readonly writes: SqliteWrites,
  ) {
    super();
  }

  static check(dataDir: string, schema: Schema): void {
    const file = fileOf(dataDir, schema);
    checkFile(file, schema);
    justChecked.add(file);
  }

  static isInUse(dataDir: string, schema: Schema): boolean {
    return hasConnections(fileOf(dataDir, schema));
  }

  static async open(dataDir: string, schema: Schema): Promise<SqliteDatabase> {
    const file = fileOf(dataDir, schema);
    let sql: SqliteConnection | undefined;
    try {
      if (!justChecked.delete(file)) checkFile(file, schema);
      mkdirSync(dataDir, { recursive: true, mode: 0o700 });
      createIfMissing(file);
      sql = new SqliteConnection(file);
      const database = new SqliteDatabase(sql, new SqliteWrites(sql, file));
      await database.prepare(schema, file);
      return database;
    } catch (cause) {
      sql?.close();
      throw explainFailure(file, cause);
    }
  }

  collection<T extends StoredRecord>({ name }: CollectionSpec<T>): Collection<T> {
    // A migration comes before the schema's tables are made, and may need one that is new.
    if (this.isMigrating) createCollection(this.sql, { name });
    return new SqliteCollection<T>(this.sql, this.writes, name);
  }

  async nextIds(counter: string, count = 1): Promise<number> {
    const [row] = await this.writes.small(() =>
      this.sql.all<{ last: number }>(
        'INSERT INTO counters VALUES (?, ?) ON CONFLICT DO UPDATE SET last = last + excluded.last RETURNING last',
        [counter, count],
      ),
    );
    if (!row) throw new Error(`The counter ${counter} gave no value.`);
    return row.last - count + 1;
  }

  /** One transaction, so that the file is always wholly in one format. Its lock ends with a process that is killed. */
  async advanceFormat(format: number, work: () => Promise<void>): Promise<boolean> {
    try {
      this.sql.run('BEGIN IMMEDIATE');
    } catch (error) {
      if (isLocked(error)) return false;
      throw error;
    }
    try {
      if (storedFormat(this.sql) >= format) return true;
      this.isMigrating = true;
      await work();
      await this.setFormat(format);
      this.sql.run('COMMIT');
      return true;
    } finally {
      this.isMigrating = false;
      this.sql.abandonTransaction();
    }
  }

  async setFormat(format: number): Promise<void> {
    await this.writes.small(() => this.sql.exec(`PRAGMA user_version = ${format}`));
  }

  async ping(): Promise<void> {
    this.sql.first('SELECT count(*) FROM counters');
  }

  async counters(): Promise<Map<string, number>> {
    const counters = this.sql.all<{ name: string; last: number }>('SELECT name, last FROM counters');
    return new Map(counters.map(({ name, last }) => [name, last]));
  }

  async clear(kept: readonly string[]): Promise<void> {
    const tables = this.sql
      .all<{ name: string }>("SELECT name FROM pragma_table_list WHERE type IN ('table', 'virtual')")
      .filter(({ name }) => !name.startsWith('sqlite_') && !['counters', ...kept].includes(name));
    await this.writes.atomically(() => {
      for (const { name } of tables) this.sql.exec(`DELETE FROM "${name}"`);
    });
  }

  async close(): Promise<void> {
    try {
      await this.writes.close();
    } finally {
      this.sql.close();
    }
  }

  private async prepare(schema: Schema, file: string): Promise<void> {
    const { sql } = this;
    sql.exec(`PRAGMA journal_mode = WAL; ${WRITER_SETTINGS}`);
    const stored = storedFormat(sql);
    if (stored > 0) await migrate(this, schema, stored);
    await makeShrinkable(sql, file);
    sql.transaction(() => {
      // A newer Dogear may have gone further while this one waited.
      assertFormatKnown(storedFormat(sql), schema);
      sql.exec('CREATE TABLE IF NOT EXISTS counters (name TEXT PRIMARY KEY, last INTEGER NOT NULL) STRICT');
      for (const collection of schema.collections) createCollection(sql, collection);
      if (storedFormat(sql) === 0) sql.exec(`PRAGMA user_version = ${schema.format}`);
    });
    if (stored < schema.format) emptyLog(sql);
  }
}
