import { createHash } from 'node:crypto';
import { Problem, unavailable } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import pLimit, { type LimitFunction } from 'p-limit';
import { AttemptsStore, type Tally } from './attempts.store.ts';

const WINDOW_MS = 15 * 60 * 1000;
const WRONG_PER_ACCOUNT_AND_ADDRESS = 10;
const WRONG_PER_ADDRESS = 100;

/** An attempt counts as wrong until it proves right, so many right ones at once must take turns to stay in the limit. */
const CONCURRENT_PER_ADDRESS = 2;
const MAX_WAITING_PER_ADDRESS = 200;

interface Allowance {
  id: string;
  limit: number;
}

// Hashed, since what is typed as a username is now and then a password.
const allowance = (limit: number, ...parts: string[]): Allowance => ({
  id: createHash('sha256').update(JSON.stringify(parts)).digest('base64url'),
  limit,
});

function tooManyAttempts({ expiresAt }: Tally): Problem {
  const seconds = Math.max(1, Math.ceil((expiresAt - Date.now()) / 1000));
  const wait = seconds > 60 ? `${Math.ceil(seconds / 60)} minutes` : 'a minute';
  return new Problem(429, 'too_many_attempts', `Too many wrong passwords. Try again in ${wait}.`, {
    headers: { 'retry-after': String(seconds) },
  });
}

/** Nothing is counted for an account alone: that would let a stranger lock its owner out. */
@Injectable()
export class PasswordThrottle {
  private readonly queues = new Map<string, { turn: LimitFunction; size: number }>();

  constructor(private readonly store: AttemptsStore) {}

  /** Runs `isRight`, or throws a 429. It counts first, so that a burst of guesses gets no more than a slow series. */
  attempt(target: string, address: string, isRight: () => Promise<boolean>): Promise<boolean> {
    const ofPair = allowance(WRONG_PER_ACCOUNT_AND_ADDRESS, address, target);
    const ofAddress = allowance(WRONG_PER_ADDRESS, address);

    return this.inTurn(address, async () => {
      // Read before anything is written, so that a caller who is being refused costs no write.
      await this.tallyWithRoom(ofPair);
      const toTakeBack = [await this.spend(ofAddress)];
      try {
        const pairTally = await this.spend(ofPair);
        toTakeBack.push(pairTally);
        const right = await isRight();
        if (right) await this.store.clear(pairTally);
        else toTakeBack.length = 0;
        return right;
      } finally {
        for (const tally of toTakeBack) await this.store.decrease(tally);
      }
    });
  }

  private async tallyWithRoom({ id, limit }: Allowance): Promise<Tally | undefined> {
    const tally = await this.store.findLive(id, WINDOW_MS);
    if (tally && tally.count >= limit) throw tooManyAttempts(tally);
    return tally;
  }

  private async spend(from: Allowance): Promise<Tally> {
    for (;;) {
      const tally = await this.tallyWithRoom(from);
      const counted = await (tally ? this.store.increase(tally) : this.store.open(from.id, WINDOW_MS));
      if (counted) return counted;
    }
  }

  private async inTurn<T>(address: string, work: () => Promise<T>): Promise<T> {
    const queue = this.queues.get(address) ?? { turn: pLimit(CONCURRENT_PER_ADDRESS), size: 0 };
    if (queue.size >= MAX_WAITING_PER_ADDRESS) {
      throw unavailable('overloaded', 'Too many sign-ins are coming from your address. Try again shortly.');
    }
    this.queues.set(address, queue);
    queue.size++;
    try {
      return await queue.turn(work);
    } finally {
      if (--queue.size === 0) this.queues.delete(address);
    }
  }
}
