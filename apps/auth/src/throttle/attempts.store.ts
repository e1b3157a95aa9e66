import { CLOCK_TOLERANCE_MS } from '@dogear/shared/service';
import { type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

/** The attempts made since the first of a window. */
export interface Tally {
  id: string;
  count: number;
  expiresAt: number;
}

export const ATTEMPTS: CollectionSpec<Tally> = { name: 'attempts', indexes: [{ fields: ['expiresAt'] }] };

/** Every write is a compare-and-set, so instances count together and none is lost. */
@Injectable()
export class AttemptsStore {
  private readonly tallies: Collection<Tally>;

  constructor(database: Database) {
    this.tallies = database.collection(ATTEMPTS);
  }

  /** A window that ends more than `windowMs` from now is cut to that: the clock was set back. */
  async findLive(id: string, windowMs: number): Promise<Tally | undefined> {
    const tally = await this.tallies.findOne({ id, expiresAt: { gt: Date.now() } });
    const latest = Date.now() + windowMs;
    if (!tally || tally.expiresAt <= latest + CLOCK_TOLERANCE_MS) return tally;
    await this.tallies.update({ id, expiresAt: tally.expiresAt }, { expiresAt: latest });
    return this.findLive(id, windowMs);
  }

  /** Undefined if someone else opened this window first. Also clears out the windows that have ended. */
  async open(id: string, windowMs: number): Promise<Tally | undefined> {
    await this.tallies.delete({ expiresAt: { lte: Date.now() } });
    const tally = { id, count: 1, expiresAt: Date.now() + windowMs };
    try {
      await this.tallies.insert(tally);
      return tally;
    } catch (error) {
      if (error instanceof DuplicateError) return undefined;
      throw error;
    }
  }

  /** Undefined if the tally has changed since it was read. */
  increase({ id, count, expiresAt }: Tally): Promise<Tally | undefined> {
    return this.tallies.update({ id, count, expiresAt }, { count: count + 1 });
  }

  /** Takes one back, unless that window has ended. */
  async decrease({ id, expiresAt }: Tally): Promise<void> {
    for (;;) {
      const tally = await this.tallies.findOne({ id, expiresAt });
      if (!tally) return;
      const unchanged = { id, expiresAt, count: tally.count };
      const done =
        tally.count > 1
          ? await this.tallies.update(unchanged, { count: tally.count - 1 })
          : await this.tallies.delete(unchanged);
      if (done) return;
    }
  }

  async clear({ id }: Tally): Promise<void> {
    await this.tallies.delete({ id });
  }
}
