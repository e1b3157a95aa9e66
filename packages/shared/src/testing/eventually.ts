import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` until it neither throws nor returns `false`. Out of time, it fails with the last error. */
export async function eventually<T>(check: () => T | Promise<T>, { timeout = 20_000, interval = 50 } = {}): Promise<T> {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      const result = await check();
      if (result === false) throw new Error(`Still false after ${timeout} ms: ${check.toString()}`);
      return result;
    } catch (error) {
      if (Date.now() >= deadline) throw error;
    }
    await sleep(interval);
  }
}
