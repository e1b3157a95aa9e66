import { DuplicateError, StorageUnavailableError } from '../errors.ts';

const PASSING_FAULTS = new Map([
  ['database is locked', 'The database is busy.'],
  ['disk I/O error', 'The database could not be written or read; the disk may be full.'],
  ['database or disk is full', 'The disk is full.'],
]);

/** By SQLite's message, since the binding leaves out the code when a statement returns rows. */
export function translate(cause: unknown): unknown {
  const message = cause instanceof Error ? cause.message : '';
  if (message.startsWith('UNIQUE constraint failed')) return new DuplicateError('Taken.', { cause });
  const fault = [...PASSING_FAULTS].find(([words]) => message.includes(words));
  return fault ? new StorageUnavailableError(fault[1], { cause }) : cause;
}
