import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { DogearClient } from './index.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

const refusal = (status, code, seconds) =>
  Response.json(
    { type: 'about:blank', title: '', status, code, detail: code },
    { status, headers: { 'retry-after': String(seconds) } },
  );

/** What a call comes to, and how often it was sent, when it is first refused so many times. */
async function outcomeOf(refusals, ...how) {
  let sent = 0;
  const carrier = async () => (sent++ < refusals ? refusal(...how) : Response.json({ count: 7 }));
  let result;
  void new DogearClient({ baseUrl: 'http://dogear.example', carrier }).bookmarks
    .count()
    .catch((error) => error.code)
    .then((outcome) => (result = outcome));
  await vi.waitUntil(() => vi.runAllTimersAsync().then(() => result), { interval: 1 });
  return [result, sent];
}

it.each([
  [429, 'rate_limited'],
  [429, 'too_many_at_once'],
  [503, 'server_busy'],
])('waits out %i %s, but not for ever', async (status, code) => {
  expect(await outcomeOf(2, status, code, 1)).toEqual([7, 3]);
  expect(await outcomeOf(9, status, code, 1)).toEqual([code, 4]);
});

it.each([
  ['a long wait', 429, 'rate_limited', 30],
  ['an outage, after which a write may have happened', 503, 'upstream_unavailable', 1],
  ['wrong passwords', 429, 'too_many_attempts', 1],
])('tells at once of %s', async (_name, status, code, seconds) => {
  expect(await outcomeOf(1, status, code, seconds)).toEqual([code, 1]);
});
