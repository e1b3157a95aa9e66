import { statfsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SqliteConnection } from './sqlite-connection.ts';
import { isLocked } from './sqlite-errors.ts';

/** Free pages that a file keeps, so that it does not shrink and grow with every edit. */
const SPARE_PAGES = 256;
/** Few enough for the thread that answers requests. */
const PAGES_PER_STEP = 128;
const INCREMENTAL = 2;
const RETRY_MS = 250;
/** Rewriting a smaller file is over before anyone wonders. */
const ANNOUNCED_BYTES = 64 * 2 ** 20;

export const logPages = (sql: SqliteConnection): number =>
  sql.first<{ log: number }>('PRAGMA wal_checkpoint(NOOP)')?.log ?? 0;

/** Copies the log into the file, and cuts it to nothing. It stays if another process uses it for all of `patienceMs`. */
export function emptyLog(sql: SqliteConnection, patienceMs = 0): void {
  sql.execWithin(patienceMs, 'PRAGMA wal_checkpoint(TRUNCATE)');
}

/** An FTS5 index keeps the terms of deleted rows until it is merged. False if no index has anything to merge. */
function mergeSome(sql: SqliteConnection): boolean {
  const changes = (): number => sql.first<{ n: number }>('SELECT total_changes() AS n')?.n ?? 0;
  return sql.all<{ name: string }>("SELECT name FROM sqlite_schema WHERE sql LIKE '%USING fts5%'").some(({ name }) => {
    const before = changes();
    sql.execWithin(0, `INSERT INTO "${name}" ("${name}", rank) VALUES ('merge', ${PAGES_PER_STEP})`);
    // The command itself counts as one.
    return changes() - before > 1;
  });
}

function releaseSome(sql: SqliteConnection): boolean {
  const free = (): number => Number(sql.pragma('freelist_count'));
  const before = free();
  if (before <= SPARE_PAGES) return false;
  sql.execWithin(0, `PRAGMA incremental_vacuum(${PAGES_PER_STEP})`);
  return free() < before;
}

/** One short step of giving the room of deleted rows back to the disk. False once there is none to give. */
export const shrinkSome = (sql: SqliteConnection): boolean => mergeSome(sql) || releaseSome(sql);

/** A file that was made without `auto_vacuum` must be rewritten once. If that fails, it works as it is. */
export async function makeShrinkable(sql: SqliteConnection, file: string): Promise<void> {
  for (;;) {
    const usedPages = Number(sql.pragma('page_count')) - Number(sql.pragma('freelist_count'));
    if (sql.pragma('auto_vacuum') === INCREMENTAL) return;
    const bytes = usedPages * Number(sql.pragma('page_size'));
    const { bavail, bsize } = statfsSync(file);
    try {
      // A temporary copy, and the log.
      if (bavail * bsize < 2 * bytes) throw new Error('the disk has no room for two copies of it.');
      if (bytes > ANNOUNCED_BYTES) console.warn(`Rewriting ${file} once, so that it can give room back…`);
      sql.exec('PRAGMA auto_vacuum = INCREMENTAL; VACUUM');
      return emptyLog(sql);
    } catch (error) {
      // If it is locked, another instance may be doing the same.
      if (!isLocked(error)) return console.warn(`${file} cannot shrink until a start can rewrite it: ${String(error)}`);
      await sleep(RETRY_MS);
    }
  }
}
