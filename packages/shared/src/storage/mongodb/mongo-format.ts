import { randomUUID } from 'node:crypto';
import type { Collection } from 'mongodb';
import { StartupError } from '../../startup-error.ts';
import type { Schema } from '../database.ts';
import { assertFormatKnown } from '../format.ts';

export interface FormatDocument {
  _id: string;
  value: number;
  /** The format of the last migration that began. Some data may be in it already, so no older Dogear may open it. */
  begun?: number;
  holder?: string;
  until?: Date;
}

const LEASE_MS = 10_000;
const RENEW_MS = 1_000;
const FORMAT = { _id: 'format' };
// By the server's clock, so that the instances' clocks need not agree.
const LEASE_END = { $add: ['$$NOW', LEASE_MS] };
// One that ends later than a new one would was taken before that clock was set back.
const IS_FREE = { $or: [{ $lt: ['$until', '$$NOW'] }, { $gt: ['$until', { $add: [LEASE_END, LEASE_MS] }] }] };

/** The format of one service's data, and the lease that lets one instance at a time change it. */
export class MongoFormat {
  constructor(private readonly meta: Collection<FormatDocument>) {}

  /** Writes nothing. `undefined` if there is no data yet. */
  async check(schema: Schema): Promise<number | undefined> {
    const stored = await this.meta.findOne(FORMAT);
    if (!stored) return undefined;
    if (!Number.isInteger(stored.value) || stored.value < 1) {
      throw new StartupError(
        `The ${schema.owner} data is damaged (${this.meta.collectionName} names no format), and was left as it is: restore a backup into an empty database.`,
      );
    }
    assertFormatKnown(Math.max(stored.value, stored.begun ?? 0), schema);
    return stored.value;
  }

  /** Marks new data with the schema's format, and returns the format that the data has. */
  async establish(schema: Schema): Promise<number> {
    const stored = await this.check(schema);
    if (stored) return stored;
    await this.meta.updateOne(FORMAT, { $setOnInsert: { value: schema.format } }, { upsert: true });
    return this.establish(schema);
  }

  async set(format: number): Promise<void> {
    await this.meta.replaceOne(FORMAT, { value: format });
  }

  /** `halt` must keep `work` from writing any more: it is called if this instance stalled and another took over. */
  async advance(format: number, work: () => Promise<void>, halt: () => Promise<void>): Promise<boolean> {
    const holder = randomUUID();
    const mine = { ...FORMAT, holder };
    const taken = await this.meta.updateOne({ ...FORMAT, value: format - 1, $expr: IS_FREE }, [
      { $set: { begun: format, holder, until: LEASE_END } },
    ]);
    if (taken.matchedCount === 0) return (await this.meta.countDocuments({ ...FORMAT, value: { $gte: format } })) > 0;

    let isWorking = true;
    const renew = async (): Promise<void> => {
      const { matchedCount } = await this.meta.updateOne(mine, [{ $set: { until: LEASE_END } }]);
      if (matchedCount === 0 && isWorking) await halt();
    };
    // A renewal that fails is tried again by the next.
    const timer = setInterval(() => void renew().catch(() => {}), RENEW_MS);
    try {
      await work();
    } finally {
      isWorking = false;
      clearInterval(timer);
    }
    return (await this.meta.replaceOne(mine, { value: format })).matchedCount > 0;
  }
}
