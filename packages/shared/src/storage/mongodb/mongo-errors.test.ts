import { MongoBulkWriteError, MongoNetworkError, MongoServerSelectionError } from 'mongodb';
import { expect, it } from 'vitest';
import { StorageUnavailableError } from '../errors.ts';
import { rethrowMongoError } from './mongo-errors.ts';

it.each([
  ['a lost connection', new MongoNetworkError('closed')],
  ['no primary', new MongoServerSelectionError('timed out', {})],
  ['no majority in time', { message: 'waiting for replication timed out', code: 64 }],
  ['a shard without a primary', { message: 'Could not find host', code: 133 }],
  ['a lost shard behind a duplicate', { code: 11000, writeErrors: [{ code: 11000 }, { code: 6 }] }],
])('takes %s during a bulk write for an outage', (_name, cause) => {
  expect(() => rethrowMongoError(new MongoBulkWriteError(cause, {}))).toThrow(StorageUnavailableError);
});

it('passes on any other failure of a bulk write', () => {
  const error = new MongoBulkWriteError({ message: 'bad value', code: 2 }, {});
  expect(() => rethrowMongoError(error)).toThrow(MongoBulkWriteError);
});
