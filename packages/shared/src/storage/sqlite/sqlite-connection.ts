import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { DuplicateError, StorageUnavailableError } from '../errors.ts';

/** The binding cuts a string at its first NUL, so users' raw text travels inside JSON. */
export type SqlValue = string | number | Uint8Array | null;

const MAX_KEPT_STATEMENTS = 200;
const PASSING_FAULTS = new Map([
  ['database is locked', 'The database is busy.'],
  ['disk I/O error', 'The database could not be written or read; the disk may be full.'],
  ['database or disk is full', 'The disk is full.'],
]);

/** By SQLite's message, since the binding leaves out the code when a statement returns rows. */
function translate(cause: unknown): unknown {
  const message = cause instanceof Error ? cause.message : '';
  if (message.startsWith('UNIQUE constraint failed')) return new DuplicateError('Taken.', { cause });
  const fault = [...PASSING_FAULTS].find(([words]) => message.includes(words));
  return fault ? new StorageUnavailableError(fault[1], { cause }) : cause;
}

/** Keeps prepared statements, and turns the engine's errors into ours. */
export class SqliteConnection {
  private readonly handle: DatabaseSyncInstance;
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor(file: string) {
    this.handle = new DatabaseSync(file, { timeout: 5_000 });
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

  /** Returns how many rows changed. */
  run(sql: string, values: readonly SqlValue[] = []): number {
    return this.using(sql, (statement) => Number(statement.run(...values).changes));
  }

  transaction<T>(work: () => T): T {
    this.run('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.run('COMMIT');
      return result;
    } finally {
      if (this.handle.isTransaction) this.run('ROLLBACK');
    }
  }

  close(): void {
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
