import { setTimeout as sleep } from 'node:timers/promises';

const REST_PER_WORK = 4;
const MAX_REST_MS = 200;

/** Waiting for MongoDB holds nobody up, so it does not count. */
const busyMs = (): number => performance.eventLoopUtilization().active;

/** Runs tasks one at a time with rests between, to leave most of this thread's time to requests. */
export class Pacer {
  private rested: Promise<unknown> = Promise.resolve();

  run<T>(task: () => Promise<T>, signal: AbortSignal): Promise<T> {
    let began = 0;
    const done = this.rested.then(() => {
      began = busyMs();
      signal.throwIfAborted();
      return task();
    });
    const rest = (): Promise<void> => sleep(Math.min((busyMs() - began) * REST_PER_WORK, MAX_REST_MS));
    this.rested = done.then(rest, rest);
    return done;
  }
}
