import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { translate } from './sqlite-errors.ts';

/** The binding cuts a string at its first NUL, so users' raw text travels inside JSON. */
export type SqlValue = string | number | Uint8Array | null;

const MAX_KEPT_STATEMENTS = 200;
const BUSY_TIMEOUT_MS = 5_000;

/** For each connection that writes. On macOS a plain fsync leaves the data in the drive's cache. */
export const WRITER_SETTINGS = 'PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA journal_size_limit = 33554432';

/** Keeps prepared statements, and turns the engine's errors into ours. */
export class SqliteConnection {
  private readonly handle: DatabaseSyncInstance;
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor(file: string, { readOnly = false } = {}) {
    this.handle = new DatabaseSync(file, { timeout: BUSY_TIMEOUT_MS, readOnly });
  }

  get isInTransaction(): boolean {
    return this.handle.isTransaction;
  }

  exec(sql: string): void {
    try {
      this.handle.exec(sql);
    } catch (error) {
      throw translate(error);
    }
  }

  all<Row>(sql: string, values: readonly SqlValue[] = []): Row[] {
    return this.using(sql, (statement) => statement.all(...values) as Row[]);
  }

  /** Steps to the end, which `get` of the binding does not: a write commits, or fails, only there. */
  first<Row>(sql: string, values: readonly SqlValue[] = []): Row | undefined {
    return this.all<Row>(sql, values)[0];
  }

  /** Stops reading at the first row that is not taken. */
  takeWhile<Row>(sql: string, values: readonly SqlValue[], takes: (row: Row) => boolean): Row[] {
    return this.using(sql, (statement) => {
      const rows: Row[] = [];
      for (const row of statement.iterate(...values) as Iterable<Row>) {
        if (!takes(row)) break;
        rows.push(row);
      }
      return rows;
    });
  }

  pragma(name: string): unknown {
    return Object.values(this.first(`PRAGMA ${name}`) ?? {})[0];
  }

  /** Runs statements that wait only this long for another process's lock. */
  execWithin(ms: number, sql: string): void {
    try {
      this.exec(`PRAGMA busy_timeout = ${ms}; ${sql}`);
    } finally {
      this.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    }
  }

  /** Returns how many rows changed. */
  run(sql: string, values: readonly SqlValue[] = []): number {
    return this.using(sql, (statement) => Number(statement.run(...values).changes));
  }

  transaction<T>(work: () => T, isKept: (result: T) => boolean = () => true): T {
    this.run('BEGIN IMMEDIATE');
    try {
      const result = work();
      if (isKept(result)) this.run('COMMIT');
      return result;
    } finally {
      this.abandonTransaction();
    }
  }

  abandonTransaction(): void {
    if (this.isInTransaction) this.run('ROLLBACK');
  }

  /**
   * The binding cannot finalise a statement, so SQLite keeps the connection until all of them have been collected. It
   * neither ends a transaction nor empties the log before that.
   */
  close(): void {
    this.abandonTransaction();
    this.statements.clear();
    this.handle.close();
  }

  private using<T>(sql: string, work: (statement: StatementSyncInstance) => T): T {
    try {
      let statement = this.statements.get(sql);
      if (!statement) {
        // Searches make SQL of endless shapes; the usual ones are soon back.
        if (this.statements.size >= MAX_KEPT_STATEMENTS) this.statements.clear();
        statement = this.handle.prepare(sql);
        this.statements.set(sql, statement);
      }
      return work(statement);
    } catch (error) {
      throw translate(error);
    }
  }
}
