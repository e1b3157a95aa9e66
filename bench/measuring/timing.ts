import { setTimeout as sleep } from 'node:timers/promises';

export type Work = () => Promise<unknown>;

export async function millisecondsOf(work: Work): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const secondsOf = async (work: Work): Promise<number> => (await millisecondsOf(work)) / 1000;

export function percentile(samples: number[], share: number): number {
  const value = samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
  if (value === undefined) throw new Error('Nothing was measured.');
  return value;
}

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

const WARM_UP_ROUNDS = 5;
const ROUNDS = 25;

/** The median time of `work`. `before` runs ahead of each round, and is not timed. */
export async function medianTime(work: Work, before?: Work): Promise<number> {
  const samples: number[] = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    await before?.();
    samples.push(await millisecondsOf(work));
  }
  return percentile(samples.slice(WARM_UP_ROUNDS), 0.5);
}

/** Each connection asks again as soon as it has an answer. The first of two runs only warms up. */
export async function requestsPerSecond(connections: number, work: Work): Promise<number> {
  const run = async (milliseconds: number): Promise<number> => {
    const start = performance.now();
    let answered = 0;
    const keepAsking = async (): Promise<void> => {
      for (; performance.now() - start < milliseconds; answered++) await work();
    };
    await Promise.all(Array.from({ length: connections }, keepAsking));
    return (answered * 1000) / (performance.now() - start);
  };
  await run(2_000);
  return run(5_000);
}

const PACE_MS = 20;

/** The times of requests sent at a steady pace during `work`. None waits for the last, so a stall cannot hide. */
export async function timesDuring(work: Work, request: (index: number) => Promise<unknown>): Promise<number[]> {
  const working = work();
  const ended = working.then(() => true);
  const timings: Promise<number>[] = [];
  do {
    const timing = millisecondsOf(() => request(timings.length));
    // It is awaited below; until then a failure must not count as unhandled.
    timing.catch(() => undefined);
    timings.push(timing);
  } while (!(await Promise.race([ended, sleep(PACE_MS, false)])));
  return Promise.all(timings);
}
