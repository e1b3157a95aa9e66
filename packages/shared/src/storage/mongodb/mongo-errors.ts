import type { MongoError } from 'mongodb';
import { DuplicateError, StorageUnavailableError } from '../errors.ts';

// Errors are told apart by name and code, so that this file loads without the driver.
const DUPLICATE_KEY = 11000;
const OUTAGE_NAME = /Network|ServerSelection|PoolCleared|PoolClosed|Timeout|NotConnected|TopologyClosed|WriteConcern/;
// Shutting down, stepping down, not the primary, or out of disk.
const OUTAGE_CODES = new Set([89, 91, 189, 262, 9001, 10107, 11600, 11602, 13435, 13436, 14031]);

export const isDuplicateKey = (error: { code?: unknown }): boolean => error.code === DUPLICATE_KEY;

/** For `.catch` on a call of the driver. */
export function rethrowMongoError(cause: unknown): never {
  const error = cause as MongoError;
  if (isDuplicateKey(error)) throw new DuplicateError('Taken.', { cause });
  if (OUTAGE_NAME.test(error.name) || OUTAGE_CODES.has(Number(error.code))) {
    throw new StorageUnavailableError('The database cannot be reached.', { cause });
  }
  throw cause;
}
