import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Stride, turns } from './turns.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

/** Each step takes a whole slice of a made-up clock. */
function* work(log, name, steps) {
  for (let step = 0; step < steps; step++) {
    log.push(name);
    vi.advanceTimersByTime(3);
    yield;
  }
}

it('gives a user with many searches no more turns than a user with one', async () => {
  const log = [];
  const many = Array.from({ length: 20 }, () => turns.run('ada', work(log, 'ada', 3)));
  await Promise.all([...many, turns.run('ben', work(log, 'ben', 3))]);
  expect(log.lastIndexOf('ben')).toBeLessThan(8);
  expect(log).toHaveLength(63);
});

it('lets the event loop go round between slices', async () => {
  const log = [];
  const searches = Array.from({ length: 20 }, () => turns.run('ada', work(log, 'ada', 1)));
  await new Promise(setImmediate);
  expect(log.length).toBeLessThan(3);
  await Promise.all(searches);
});

it('takes no further step once nobody waits', async () => {
  const [log, controller] = [[], new AbortController()];
  const search = turns.run('ada', work(log, 'ada', 100), controller.signal);
  controller.abort(new Error('gone'));
  await expect(search).rejects.toThrow('gone');
  expect(log.length).toBeLessThan(2);
});

it('shortens a stride over slow rows, and lengthens it over quick ones', () => {
  const stride = new Stride(1_000, 10);
  const after = (msPerRow) => {
    for (let step = 0; step < 10; step++) stride.timed(() => vi.advanceTimersByTime(stride.rows * msPerRow));
    return stride.rows;
  };
  expect([after(0.1), after(5), after(0)]).toEqual([20, 10, 10_000]);
});
