import { setImmediate as letOthersRun } from 'node:timers/promises';
import { CLOCK_TOLERANCE_MS, type ClockChange, ClockWatch } from '@dogear/shared/service';
import type { Collection, Filter } from '@dogear/shared/storage';
import { dueIn, type Job } from './job.ts';

const LOOK_MS = 1_000;
const BATCH = 200;
/** A wait of up to this long guards work under way, such as a lease or an upload. A longer one stands for a date. */
const SHORT_WAIT_MS = 60 * 60_000;

/** Keeps jobs' waits about as long as they were meant to be when the wall clock is set. Any instance may repeat this. */
export class JobClock {
  private readonly watch = new ClockWatch();
  private readonly leaps: ClockChange[] = [];
  private lookedAt = -Infinity;
  private adjusting: Promise<void> | undefined;

  constructor(private readonly jobs: Collection<Job>) {}

  /** The time with which to compare `due_at`, once the jobs have been adjusted to it. */
  async now(): Promise<number> {
    for (;;) {
      const change = this.watch.change();
      if (change && change.to > change.from) this.leaps.push(change);
      const isSettled = !change && !this.adjusting && this.leaps.length === 0;
      if (isSettled && performance.now() - this.lookedAt < LOOK_MS) return Date.now();
      await (this.adjusting ??= this.adjust().finally(() => (this.adjusting = undefined)));
    }
  }

  private async adjust(): Promise<void> {
    // A leap stays listed until it is dealt with, in case the database fails meanwhile.
    for (let leap; (leap = this.leaps[0]); this.leaps.shift()) await this.prolongShortWaits(leap);
    await this.restartFutureWaits();
    this.lookedAt = performance.now();
  }

  private prolongShortWaits({ from, to }: ClockChange): Promise<void> {
    return this.move(
      { set_at: { lte: from }, due_at: { gt: from, lte: from + SHORT_WAIT_MS } },
      ({ due_at }) => due_at + (to - from) - Date.now(),
    );
  }

  /** By what is stored, since the clock may have been set back while no instance ran. */
  private restartFutureWaits(): Promise<void> {
    return this.move({ set_at: { gt: Date.now() + CLOCK_TOLERANCE_MS } }, ({ due_at, set_at }) => due_at - set_at);
  }

  private async move(filter: Filter<Job>, delayOf: (job: Job) => number): Promise<void> {
    const moved = new Set<string>();
    for (;;) {
      const found = await this.jobs.find(filter, { limit: BATCH });
      // The clock may change again, and make a job that was just moved match once more.
      const fresh = found.filter(({ id }) => !moved.has(id));
      if (fresh.length === 0) return;
      for (const job of fresh) {
        moved.add(job.id);
        await this.jobs.update({ id: job.id, due_at: job.due_at }, dueIn(delayOf(job)));
      }
      await letOthersRun();
    }
  }
}
