import { randomUUID } from 'node:crypto';
import { constants, copyFileSync, existsSync, linkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { StartupError } from '../../startup-error.ts';
import type { Schema } from '../database.ts';
import { assertFormatKnown } from '../format.ts';
import { SqliteConnection, WRITER_SETTINGS } from './sqlite-connection.ts';

/** Reading every page of a larger file would hold up each start. */
const WHOLE_CHECK_BYTES = 16 * 2 ** 20;
/** "DgEr". It tells a file that is being set up from an older one that has lost its log. */
const APPLICATION_ID = 0x44674572;
const DAMAGE = /malformed|not a database|corrupt|unsupported file format|vtable constructor failed/;

export const storedFormat = (sql: SqliteConnection): number => Number(sql.pragma('user_version'));

const damaged = (file: string, how: string): StartupError =>
  new StartupError(
    `${file} is damaged (${how}), and was left as it is: put back a good copy of it, or restore a backup into an empty folder.`,
  );

/** It asks for every log, since a file that lacks only its latest writes looks whole. */
const lacksItsLog = (file: string): StartupError =>
  new StartupError(
    `${file} holds no data, which was all in ${file}-wal: copy all three -wal files too from where it came, or set DOGEAR_DATA_DIR to a new folder to start empty.`,
  );

const hasOnlyItsLog = (file: string): StartupError =>
  new StartupError(
    `${file} is missing, but its log ${file}-wal is there: put the file back, or set DOGEAR_DATA_DIR to a new folder to start empty.`,
  );

export function explainFailure(file: string, cause: unknown): StartupError {
  if (cause instanceof StartupError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  if (DAMAGE.test(reason)) return damaged(file, reason);
  const cure = 'set DOGEAR_DATA_DIR to a folder that you can write, and that has room';
  return new StartupError(`Cannot open ${file} (${reason.replace(/\.$/, '')}): ${cure}.`, { cause });
}

/** Throws if the first page of a table or an index cannot be read. */
function readEachRoot(sql: SqliteConnection): void {
  const trees = sql.all<{ type: string; name: string; tbl_name: string }>(
    "SELECT type, name, tbl_name FROM sqlite_schema WHERE rootpage > 0 AND coalesce(sql, '') NOT LIKE '% WHERE %'",
  );
  for (const { type, name, tbl_name } of trees) {
    sql.all(`SELECT 1 FROM "${tbl_name}" ${type === 'index' ? `INDEXED BY "${name}"` : 'NOT INDEXED'} LIMIT 1`);
  }
}

/** Refuses a file that is damaged or too new, and writes nothing to it or to its log. */
export function checkFile(file: string, schema: Schema): void {
  let sql: SqliteConnection | undefined;
  try {
    // The log first, since another instance may be making the file and then its log just now.
    const hasLog = Boolean(statSync(`${file}-wal`, { throwIfNoEntry: false })?.size);
    const size = statSync(file, { throwIfNoEntry: false })?.size;
    // SQLite would fold that log into a new file, which spoils both.
    if (size === undefined && hasLog) throw hasOnlyItsLog(file);
    if (size === undefined) return;
    // SQLite would take such a file for a new one.
    if (size < 512) throw damaged(file, size === 0 ? 'it is empty' : 'it is too short to be a database');
    // On closing, a connection that may write folds the log into the file; one that may not leaves a new log behind.
    sql = new SqliteConnection(file, { readOnly: hasLog });
    sql.exec('BEGIN');
    const format = storedFormat(sql);
    assertFormatKnown(format, schema);
    if (format < 1 && sql.first('SELECT 1 FROM sqlite_schema')) throw damaged(file, "it is not Dogear's");
    if (format < 1 && sql.pragma('application_id') !== APPLICATION_ID) throw lacksItsLog(file);
    if (!hasLog && size % Number(sql.pragma('page_size')) !== 0) throw damaged(file, 'it was cut short');
    if (size > WHOLE_CHECK_BYTES && format === schema.format) readEachRoot(sql);
    else if (sql.pragma('quick_check(1)') !== 'ok') throw damaged(file, 'some of its pages are corrupt');
  } catch (cause) {
    throw explainFailure(file, cause);
  } finally {
    sql?.close();
  }
}

/** The file appears whole or not at all, so an empty one is always damage. Its side files take its private mode. */
export function createIfMissing(file: string): void {
  if (existsSync(file)) return;
  const draft = `${file}.${randomUUID()}`;
  try {
    writeFileSync(draft, '', { mode: 0o600 });
    const sql = new SqliteConnection(draft);
    try {
      sql.exec(`PRAGMA auto_vacuum = INCREMENTAL; ${WRITER_SETTINGS}`);
      sql.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA journal_mode = WAL`);
    } finally {
      sql.close();
    }
    try {
      linkSync(draft, file);
    } catch {
      // Some file systems have no links.
      copyFileSync(draft, file, constants.COPYFILE_EXCL);
    }
  } catch (error) {
    // Another instance was first.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}
