import { DiskFullError, DuplicateError, StorageUnavailableError } from '../errors.ts';

const NO_ROOM = new Map([
  // A quota, or a limit on the size of a file, gives this one.
  ['disk I/O error', "The server's disk is full or failing."],
  ['database or disk is full', "The server's disk is full."],
]);

/** Another connection has the lock. */
export const isLocked = (error: unknown): boolean =>
  error instanceof StorageUnavailableError && String(error.cause).includes('locked');

/** By SQLite's message, since the binding leaves out the code when a statement returns rows. */
export function translate(cause: unknown): unknown {
  const message = cause instanceof Error ? cause.message : '';
  if (message.startsWith('UNIQUE constraint failed')) return new DuplicateError('Taken.', { cause });
  if (message.includes('database is locked')) return new StorageUnavailableError('The database is busy.', { cause });
  const fault = [...NO_ROOM].find(([words]) => message.includes(words));
  return fault ? new DiskFullError(fault[1], { cause }) : cause;
}
