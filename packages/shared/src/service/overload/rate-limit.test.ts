import { expect, it } from 'vitest';
import { RateLimit } from './rate-limit.ts';

const admitted = (limit, party, now, tries) =>
  Array.from({ length: tries }, () => limit.take(party, now)).filter((wait) => wait === 0).length;

it.each([1, 7, 2_000, 600_000])('admits a burst of exactly %i, and as many again a minute later', (perMinute) => {
  const limit = new RateLimit(perMinute);
  expect(admitted(limit, 'ada', 1_234.5, perMinute + 5)).toBe(perMinute);
  expect(admitted(limit, 'ben', 1_234.5, 1)).toBe(1);
  expect(admitted(limit, 'ada', 61_234.5, perMinute + 5)).toBe(perMinute);
});

it('says when there is room again, and does not count refusals', () => {
  const limit = new RateLimit(6);
  admitted(limit, 'ada', 0, 100);
  expect(limit.take('ada', 4_000)).toBe(6_000);
  expect(admitted(limit, 'ada', 10_000, 5)).toBe(1);
});

it('remembers a party across the turn of a minute', () => {
  const limit = new RateLimit(6);
  admitted(limit, 'ada', 59_000, 6);
  expect(admitted(limit, 'ada', 61_000, 6)).toBe(0);
});

it('forgets parties rather than grow without end', () => {
  const limit = new RateLimit(1);
  limit.take('first', 0);
  for (let party = 0; party < 100_001; party++) limit.take(String(party), 0);
  expect(limit.take('first', 0)).toBe(0);
  expect(limit.take('100000', 0)).toBeGreaterThan(0);
});
