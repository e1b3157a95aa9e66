import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { JoinedReads } from './joined-reads.ts';

it('joins the reads of one library, and never those of two', async () => {
  const reads = new JoinedReads(async (profileId, ids: number[]) => `${profileId}: ${ids.join()}`);
  const answers = await Promise.all([reads.read('ada', 1), reads.read('ben', 2), reads.read('ada', 3)]);
  expect(answers).toEqual(['ada: 1,3', 'ben: 2', 'ada: 1,3']);
});

it('gives no read the answer of a trip that left before it', async () => {
  let stored = 'old';
  const arrivals: (() => void)[] = [];
  const reads = new JoinedReads<void, string>(() => {
    const seen = stored;
    return new Promise((resolve) => arrivals.push(() => resolve(seen)));
  });
  const early = reads.read('ada');
  await nextTurn();
  stored = 'new';
  const late = reads.read('ada');
  await nextTurn();
  for (const arrive of arrivals) arrive();
  expect([await early, await late]).toEqual(['old', 'new']);
});

it('tries again after a trip has failed', async () => {
  const outcomes = [() => Promise.reject(new Error('Down')), () => Promise.resolve('up')];
  const reads = new JoinedReads<void, string>(() => outcomes.shift()!());
  await expect(reads.read('ada')).rejects.toThrow('Down');
  expect(await reads.read('ada')).toBe('up');
});
