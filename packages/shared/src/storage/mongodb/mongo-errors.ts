import { DuplicateError, StorageUnavailableError } from '../errors.ts';

// Errors are told apart by name and code, so that this file loads without the driver.
const DUPLICATE_KEY = 11000;
const OUTAGE_NAME = /Network|ServerSelection|PoolCleared|PoolClosed|Timeout|NotConnected|TopologyClosed|WriteConcern/;
const OUTAGE_CODES = new Set([
  // No majority in time, shutting down, stepping down, not the primary, or out of disk.
  64, 89, 91, 134, 189, 262, 9001, 10107, 11600, 11602, 13435, 13436, 14031,
  // From a router: a shard cannot be reached, has no primary, does not answer in time, or is handing data over.
  6, 7, 50, 70, 82, 83, 133, 202, 13388,
]);

interface Failure {
  name?: string;
  code?: unknown;
  /** A bulk write wraps whatever stopped it in an error of its own. */
  errorResponse?: { name?: string };
  writeErrors?: Failure | Failure[];
}

export const isDuplicateKey = (error: { code?: unknown }): boolean => error.code === DUPLICATE_KEY;

export function isOutage(cause: unknown): boolean {
  const { name = '', code, errorResponse, writeErrors = [] } = cause as Failure;
  return (
    OUTAGE_NAME.test(errorResponse?.name ?? name) ||
    OUTAGE_CODES.has(Number(code)) ||
    [writeErrors].flat().some(isOutage)
  );
}

/** For `.catch` on a call of the driver. */
export function rethrowMongoError(cause: unknown): never {
  if (isOutage(cause)) throw new StorageUnavailableError('The database cannot be reached.', { cause });
  if (isDuplicateKey(cause as Failure)) throw new DuplicateError('Taken.', { cause });
  throw cause;
}
