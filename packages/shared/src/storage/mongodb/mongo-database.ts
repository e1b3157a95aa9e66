import {
  type Collection as DriverCollection,
  type CollectionOptions,
  type Document,
  MongoClient,
  type MongoClientOptions,
} from 'mongodb';
import { StartupError } from '../../startup-error.ts';
import type { Collection, CollectionSpec, StoredRecord } from '../collection.ts';
import { Database, type Schema } from '../database.ts';
import { migrate } from '../migrate.ts';
import { ConnectionAdvice } from './mongo-advice.ts';
import { createIndexes, MongoCollection } from './mongo-collection.ts';
import { rethrowMongoError } from './mongo-errors.ts';
import { MongoFormat } from './mongo-format.ts';
import { clientName, hasOtherClients } from './mongo-presence.ts';

interface Counter {
  _id: string;
  value: number;
}

const DEFAULT_DATABASE = 'dogear';
const NAMES_A_DATABASE = /^[^/]+\/\/[^/]+\/[^?]/;

// These outrank the URI: an acknowledged write is durable, and a reader sees it.
const OPTIONS: MongoClientOptions = {
  writeConcern: { w: 'majority', journal: true, wtimeoutMS: 15_000 },
  readPreference: 'primary',
  readConcern: { level: 'local' },
  serverSelectionTimeoutMS: 5_000,
  promoteBuffers: true,
  ignoreUndefined: true,
};

// The driver gives up on a silent server after the sum of these, which by its own defaults is 40 seconds.
const UNLESS_IN_URI: MongoClientOptions = { heartbeatFrequencyMS: 2_000, connectTimeoutMS: 5_000 };
const PING = { maxTimeMS: 2_000 };

function newClient(uri: string, owner: string): MongoClient {
  const defaults = Object.entries(UNLESS_IN_URI).filter(([name]) => !new RegExp(`[?&]${name}=`, 'i').test(uri));
  const appName = clientName(uri, owner, DEFAULT_DATABASE);
  try {
    return new MongoClient(uri, { ...Object.fromEntries(defaults), ...OPTIONS, appName });
  } catch (cause) {
    throw new StartupError(ConnectionAdvice.INVALID_URI, { cause });
  }
}

export class MongoDatabase extends Database {
  readonly engine = 'mongodb';
  private readonly usedCollections = new Set<string>();

  private constructor(
    private readonly client: MongoClient,
    private readonly name: string | undefined,
    private readonly owner: string,
    private readonly isSharded: boolean,
  ) {
    super();
  }

  static async check(uri: string, schema: Schema): Promise<void> {
    const database = await MongoDatabase.connect(uri, schema, ({ format }) => format.check(schema));
    await database.close();
  }

  static async isInUse(uri: string, schema: Schema): Promise<boolean> {
    const database = await MongoDatabase.connect(uri, schema, ({ format }) => format.check(schema));
    return hasOtherClients(database.client).finally(() => database.close());
  }

  static open(uri: string, schema: Schema): Promise<MongoDatabase> {
    return MongoDatabase.connect(uri, schema, (database) => MongoDatabase.prepare(database, schema));
  }

  private static async connect(
    uri: string,
    schema: Schema,
    first: (database: MongoDatabase) => Promise<unknown>,
  ): Promise<MongoDatabase> {
    const client = newClient(uri, schema.owner);
    const advice = new ConnectionAdvice(client);
    try {
      await client.connect();
      const name = NAMES_A_DATABASE.test(uri) ? undefined : DEFAULT_DATABASE;
      const hello = await client.db(name).command({ hello: 1 });
      const database = new MongoDatabase(client, name, schema.owner, hello['msg'] === 'isdbgrid');
      await first(database);
      return database;
    } catch (cause) {
      await client.close();
      throw cause instanceof StartupError ? cause : new StartupError(advice.on(cause), { cause });
    }
  }

  /** The driver's own collection, under this service's prefix. By default it shows writes that are not yet durable. */
  native<T extends Document>(name: string, options?: CollectionOptions): DriverCollection<T> {
    this.usedCollections.add(name);
    return this.client.db(this.name).collection<T>(`${this.owner}_${name}`, options);
  }

  collection<T extends StoredRecord>({ name }: CollectionSpec<T>): Collection<T> {
    // Never a record that a change of primary could roll back.
    return new MongoCollection<T>(this.native(name, { readConcern: { level: 'majority' } }));
  }

  async nextIds(counter: string, count = 1): Promise<number> {
    const last = await this.native<Counter>('counters')
      .findOneAndUpdate({ _id: counter }, { $inc: { value: count } }, { upsert: true, returnDocument: 'after' })
      .catch(rethrowMongoError);
    if (!last) throw new Error(`The counter ${counter} gave no value.`);
    return last.value - count + 1;
  }

  advanceFormat(format: number, work: () => Promise<void>): Promise<boolean> {
    return this.format.advance(format, work, () => this.close());
  }

  setFormat(format: number): Promise<void> {
    return this.format.set(format);
  }

  async ping(): Promise<void> {
    await this.native<Counter>('meta').findOne({ _id: 'format' }, PING).catch(rethrowMongoError);
    if (!this.isSharded) return;
    // A count goes to each shard that holds a part of the collection, and reads no document there.
    const counts = Array.from(this.usedCollections, (name) => this.native(name).estimatedDocumentCount(PING));
    await Promise.all(counts).catch(rethrowMongoError);
  }

  async counters(): Promise<Map<string, number>> {
    const counters = await this.native<Counter>('counters').find().toArray().catch(rethrowMongoError);
    return new Map(counters.map(({ _id, value }) => [_id, value]));
  }

  async clear(kept: readonly string[]): Promise<void> {
    const prefix = `${this.owner}_`;
    for (const collection of await this.client.db(this.name).collections().catch(rethrowMongoError)) {
      const { collectionName } = collection;
      const isKept = ['meta', 'counters', ...kept].includes(collectionName.slice(prefix.length));
      if (collectionName.startsWith(prefix) && !isKept) await collection.deleteMany().catch(rethrowMongoError);
    }
  }

  async close(): Promise<void> {
    await this.client.close();
  }

  private get format(): MongoFormat {
    return new MongoFormat(this.native('meta'));
  }

  private static async prepare(database: MongoDatabase, schema: Schema): Promise<void> {
    await migrate(database, schema, await database.format.establish(schema));
    // A newer Dogear may have gone further while this one waited.
    await database.format.check(schema);
    await Promise.all(schema.collections.map((each) => createIndexes(database.native(each.name), each)));
  }
}
