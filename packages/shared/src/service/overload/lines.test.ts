import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Lines } from './lines.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** The turns that have begun, by name. A name's first letter is its party. */
async function ask(lines, ...names) {
  const begun = new Map();
  for (const name of names) void lines.turn(name[0]).then((end) => begun.set(name, end));
  await vi.advanceTimersByTimeAsync(0);
  return begun;
}

it('gives a party a few turns at once and the rest in order, and lets no other party wait', async () => {
  const begun = await ask(new Lines(2), 'a1', 'a2', 'a3', 'a4', 'b1');
  expect([...begun.keys()]).toEqual(['a1', 'a2', 'b1']);
  begun.get('a2')();
  begun.get('a2')();
  await vi.advanceTimersByTimeAsync(1);
  expect([...begun.keys()]).toEqual(['a1', 'a2', 'b1', 'a3']);
});

it('gives turns singly after a heavy one, as usual after another, and more after light ones', async () => {
  const begun = await ask(new Lines(2, 3), ...Array.from('123456789', (n) => `a${n}`));
  const countAfter = async (name, aftermath) => {
    begun.get(name)(aftermath);
    await vi.advanceTimersByTimeAsync(1);
    return begun.size;
  };
  expect(await countAfter('a1', { weight: 'heavy' })).toBe(2);
  expect(await countAfter('a2', { weight: 'heavy' })).toBe(3);
  expect(await countAfter('a3')).toBe(5);
  expect(await countAfter('a4', { weight: 'light' })).toBe(7);
  expect(await countAfter('a5', { weight: 'light' })).toBe(8);
});

it('holds a line back during a rest, but hardly a party that asks for one turn after another', async () => {
  const lines = new Lines(1);
  const begun = await ask(lines, 'a1', 'a2', 'b1');
  begun.get('a1')({ restMs: 20 });
  begun.get('b1')({ restMs: 20 });
  await vi.advanceTimersByTimeAsync(10);
  expect(begun.has('a2')).toBe(false);
  expect((await ask(lines, 'b2')).size).toBe(1);
  await vi.advanceTimersByTimeAsync(15);
  expect(begun.has('a2')).toBe(true);
});
