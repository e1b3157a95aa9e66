import type { Collection as DriverCollection, Document } from 'mongodb';
import {
  type Changes,
  type Collection,
  conditionsOf,
  definedEntries,
  type Filter,
  type FindOptions,
  type Operator,
  type StoredRecord,
} from '../collection.ts';
import type { DeclaredCollection } from '../database.ts';
import { rethrowMongoError } from './mongo-errors.ts';

type Stored = Document & { _id: string };

const OPERATORS: Record<Operator, string> = {
  is: '$eq',
  not: '$ne',
  lt: '$lt',
  lte: '$lte',
  gt: '$gt',
  gte: '$gte',
  in: '$in',
};

const path = (field: string): string => (field === 'id' ? '_id' : field);

function toQuery(filter: object): Document {
  const query: Record<string, Document> = {};
  for (const [field, operator, value] of conditionsOf(filter)) (query[path(field)] ??= {})[OPERATORS[operator]] = value;
  return query;
}

const toSort = (sort: object = {}): Record<string, 1 | -1> =>
  Object.fromEntries(Object.entries(sort).map(([field, direction]) => [path(field), direction === 'asc' ? 1 : -1]));

const toUpdate = (changes: object): Document => ({ $set: Object.fromEntries(definedEntries(changes)) });

export async function createIndexes(records: DriverCollection, { indexes = [] }: DeclaredCollection): Promise<void> {
  for (const { fields, unique } of indexes) {
    // Every string is at least ''. The filter leaves nulls out, as SQLite's unique indexes do.
    const onlyStrings = Object.fromEntries(fields.map((field) => [path(field), { $gte: '' }]));
    await records.createIndex(
      Object.fromEntries(fields.map((field) => [path(field), 1])),
      unique ? { unique, partialFilterExpression: onlyStrings } : {},
    );
  }
}

export class MongoCollection<T extends StoredRecord> implements Collection<T> {
  constructor(private readonly records: DriverCollection<Stored>) {}

  async findOne(filter: Filter<T>): Promise<T | undefined> {
    const found = await this.records.findOne(toQuery(filter)).catch(rethrowMongoError);
    return found ? this.toRecord(found) : undefined;
  }

  async find(filter: Filter<T>, { sort, limit, oneBatch }: FindOptions<T> = {}): Promise<T[]> {
    // The server ends a batch at 16 MB.
    const batch = oneBatch && { singleBatch: true, batchSize: limit };
    const cursor = this.records.find(toQuery(filter), { sort: toSort(sort), limit, ...batch });
    return (await cursor.toArray().catch(rethrowMongoError)).map((found) => this.toRecord(found));
  }

  async count(filter: Filter<T>): Promise<number> {
    return this.records.countDocuments(toQuery(filter)).catch(rethrowMongoError);
  }

  async insert({ id, ...fields }: T): Promise<void> {
    await this.records.insertOne({ _id: id, ...fields }).catch(rethrowMongoError);
  }

  async put({ id, ...fields }: T): Promise<void> {
    await this.records.replaceOne({ _id: id }, fields, { upsert: true }).catch(rethrowMongoError);
  }

  async update(filter: Filter<T>, changes: Changes<T>, { sort }: FindOptions<T> = {}): Promise<T | undefined> {
    const updated = await this.records
      .findOneAndUpdate(toQuery(filter), toUpdate(changes), { sort: toSort(sort), returnDocument: 'after' })
      .catch(rethrowMongoError);
    return updated ? this.toRecord(updated) : undefined;
  }

  async updateAll(filter: Filter<T>, changes: Changes<T>): Promise<number> {
    return (await this.records.updateMany(toQuery(filter), toUpdate(changes)).catch(rethrowMongoError)).matchedCount;
  }

  async delete(filter: Filter<T>): Promise<number> {
    return (await this.records.deleteMany(toQuery(filter)).catch(rethrowMongoError)).deletedCount;
  }

  private toRecord({ _id, ...fields }: Stored): T {
    return { id: _id, ...fields } as T;
  }
}
