import type { MongoError } from 'mongodb';
import { DuplicateError, StorageUnavailableError } from '../errors.ts';

// Errors are told apart by name and code, so that this file loads without the driver.
const DUPLICATE_KEY = 11000;
const OUTAGE_NAME = /Network|ServerSelection|PoolCleared|PoolClosed|Timeout|NotConnected|TopologyClosed|WriteConcern/;
// No majority in time, shutting down, stepping down, not the primary, or out of disk.
const OUTAGE_CODES = new Set([64, 89, 91, 189, 262, 9001, 10107, 11600, 11602, 13435, 13436, 14031]);

export const isDuplicateKey = (error: { code?: unknown }): boolean => error.code === DUPLICATE_KEY;

/** For `.catch` on a call of the driver. */
export function rethrowMongoError(cause: unknown): never {
  const error = cause as MongoError & { errorResponse?: { name?: string } };
  if (isDuplicateKey(error)) throw new DuplicateError('Taken.', { cause });
  // A bulk write wraps whatever stopped it in an error of its own.
  const name = error.errorResponse?.name ?? error.name;
  if (OUTAGE_NAME.test(name) || OUTAGE_CODES.has(Number(error.code))) {
    throw new StorageUnavailableError('The database cannot be reached.', { cause });
  }
  throw cause;
}
