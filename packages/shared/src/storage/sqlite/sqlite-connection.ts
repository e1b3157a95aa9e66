import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { translate } from './sqlite-errors.ts';

/** The binding cuts a string at its first NUL, so users' raw text travels inside JSON. */
export type SqlValue = string | number | Uint8Array | null;

const MAX_KEPT_STATEMENTS = 200;

/** Keeps prepared statements, and turns the engine's errors into ours. */
export class SqliteConnection {
  private readonly handle: DatabaseSyncInstance;
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor(file: string, { readOnly = false } = {}) {
    this.handle = new DatabaseSync(file, { timeout: 5_000, readOnly });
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
    if (this.handle.isTransaction) this.run('ROLLBACK');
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
