import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { StartupError } from '../../startup-error.ts';
import type { Collection, CollectionSpec, StoredRecord } from '../collection.ts';
import { Database, type Schema } from '../database.ts';
import { assertFormatKnown } from '../format.ts';
import { createCollection, SqliteCollection } from './sqlite-collection.ts';
import { SqliteConnection } from './sqlite-connection.ts';
import { SqliteWrites } from './sqlite-writes.ts';

function prepare(sql: SqliteConnection, schema: Schema): void {
  // Before anything is written, so that a file that is refused stays as it was.
  const stored = sql.first<{ user_version: number }>('PRAGMA user_version')?.user_version ?? 0;
  assertFormatKnown(stored, schema);
  sql.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 67108864');
  sql.transaction(() => {
    sql.exec('CREATE TABLE IF NOT EXISTS counters (name TEXT PRIMARY KEY, last INTEGER NOT NULL) STRICT');
    for (const collection of schema.collections) createCollection(sql, collection);
    if (stored === 0) sql.exec(`PRAGMA user_version = ${schema.format}`);
  });
}

export class SqliteDatabase extends Database {
  readonly engine = 'sqlite';

  private constructor(
    readonly sql: SqliteConnection,
    readonly writes: SqliteWrites,
  ) {
    super();
  }

  static open(dataDir: string, schema: Schema): SqliteDatabase {
    const file = join(dataDir, `${schema.owner}.sqlite`);
    let sql: SqliteConnection | undefined;
    try {
      mkdirSync(dataDir, { recursive: true, mode: 0o700 });
      createPrivately(file);
      sql = new SqliteConnection(file);
      prepare(sql, schema);
      return new SqliteDatabase(sql, new SqliteWrites(sql, file));
    } catch (cause) {
      sql?.close();
      if (cause instanceof StartupError) throw cause;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new StartupError(
        `Cannot open ${file} (${reason}): set DOGEAR_DATA_DIR to a folder that you can write, or put back a good copy of that file.`,
        { cause },
      );
    }
  }

  collection<T extends StoredRecord>({ name }: CollectionSpec<T>): Collection<T> {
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

  async ping(): Promise<void> {
    this.sql.first('SELECT count(*) FROM counters');
  }

  async close(): Promise<void> {
    await this.writes.rest();
    this.sql.close();
  }
}

/** SQLite gives its side files the mode of the main one. An existing file is not opened: closing it would drop locks. */
function createPrivately(file: string): void {
  try {
    closeSync(openSync(file, 'wx', 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}
