import { setTimeout as sleep } from 'node:timers/promises';

/** Work that can be paused at each `yield`. */
export type Steps<T> = Generator<void, T>;

/** How long searches may keep the thread before waiting requests get it. */
const SLICE_MS = 2;
/** After a step that overran, its owner sits out for as long, up to this, so that others finish whole requests. */
const MAX_REST_MS = 12;
const OVERRUN_MS = 6;
const MAX_STRIDE = 10_000;
// A request crosses several services in this process, and needs many turns of the event loop, not one.
const PAUSE_MS = 3;

/** For long work that is not in steps, since SQLite never gives way by itself. */
export const letOthersIn = (): Promise<void> => sleep(PAUSE_MS);

/**
 * Shares the thread that answers requests. Owners take steps in rotation, a slice for each round of the event loop, so
 * many searches at once by one user delay the others no more than one does.
 */
class Turns {
  /** In the order of their turns. */
  private readonly waiting = new Map<string, (() => void)[]>();
  private readonly resting = new Set<string>();
  private spent = 0;
  private isRoundDue = false;

  /** Stops at the next step once the signal is aborted. */
  async run<T>(owner: string, steps: Steps<T>, signal?: AbortSignal): Promise<T> {
    for (;;) {
      const step = await this.take(owner, () => steps.next(), signal);
      if (step.done) return step.value;
    }
  }

  take<T>(owner: string, step: () => T, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      const queue = this.waiting.get(owner) ?? [];
      this.waiting.set(owner, queue);
      queue.push(() => {
        try {
          signal?.throwIfAborted();
          resolve(step());
        } catch (error) {
          reject(error as Error);
        }
      });
      this.serve();
    });
  }

  private serve(): void {
    for (const [owner, queue] of this.waiting) {
      if (this.spent >= SLICE_MS) return;
      if (this.resting.has(owner)) continue;
      const step = queue.shift();
      this.waiting.delete(owner);
      if (queue.length > 0) this.waiting.set(owner, queue);
      const start = performance.now();
      step?.();
      this.charge(owner, performance.now() - start);
    }
  }

  private charge(owner: string, ms: number): void {
    this.spent += ms;
    if (ms > OVERRUN_MS) this.rest(owner, Math.min(ms - OVERRUN_MS, MAX_REST_MS));
    if (this.isRoundDue) return;
    this.isRoundDue = true;
    setImmediate(() => {
      this.isRoundDue = false;
      this.spent = 0;
      this.serve();
    });
  }

  private rest(owner: string, ms: number): void {
    this.resting.add(owner);
    setTimeout(() => {
      this.resting.delete(owner);
      this.serve();
    }, ms);
  }
}

/** One for the process, as the thread is. */
export const turns = new Turns();

/** How many rows to take in a step so that it lasts about a slice. Rows differ too much in size to know beforehand. */
export class Stride {
  constructor(
    public rows: number,
    private readonly least: number,
  ) {}

  timed<T>(step: () => T): T {
    const start = performance.now();
    const result = step();
    const factor = Math.min(2, Math.max(0.25, SLICE_MS / (performance.now() - start)));
    this.rows = Math.ceil(Math.max(this.least, Math.min(this.rows * factor, MAX_STRIDE)));
    return result;
  }
}
