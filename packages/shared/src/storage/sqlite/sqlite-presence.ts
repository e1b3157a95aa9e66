import { existsSync } from 'node:fs';
import { SqliteConnection } from './sqlite-connection.ts';
import { isLocked } from './sqlite-errors.ts';

/**
 * Each connection to a file in WAL mode holds a shared lock on it. Ask before this process opens the file: the binding
 * keeps a closed connection's lock until its prepared statements have been collected.
 */
export function hasConnections(file: string): boolean {
  if (!existsSync(file)) return false;
  let sql: SqliteConnection | undefined;
  try {
    sql = new SqliteConnection(file);
    sql.exec('PRAGMA busy_timeout = 0; PRAGMA locking_mode = EXCLUSIVE; BEGIN IMMEDIATE; ROLLBACK');
    return false;
  } catch (error) {
    // Any other fault is explained when the file is opened.
    return isLocked(error);
  } finally {
    sql?.close();
  }
}
