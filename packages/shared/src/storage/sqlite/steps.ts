import type { SqliteConnection, SqlValue } from './sqlite-connection.ts';

/** One statement of a transaction, run once for each row of values. Plain data, so that another thread can run it. */
export interface Step {
  sql: string;
  rows: SqlValue[][];
  /** If it changes nothing, the transaction is called off. */
  isGuard?: boolean;
}

/** False if the transaction is to be called off. */
export function runStep(connection: SqliteConnection, { sql, rows, isGuard }: Step): boolean {
  let changes = 0;
  for (const values of rows) changes += connection.run(sql, values);
  return !isGuard || changes > 0;
}
