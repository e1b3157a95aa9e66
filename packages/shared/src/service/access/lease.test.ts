import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { LEASE_MS, LeaseCache } from './lease.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance', 'Date'] }));
afterEach(() => void vi.useRealTimers());

const answer = (text) => async () => text;

function slowLookUp() {
  const lookUp = {};
  const promise = new Promise((resolve, reject) => Object.assign(lookUp, { resolve, reject }));
  return { ...lookUp, ask: () => promise };
}

it('reuses an answer for one lease, and only for its own token', async () => {
  const cache = new LeaseCache();
  await cache.get('a', answer('first'));
  vi.advanceTimersByTime(LEASE_MS - 1);
  expect(await cache.get('a', answer('second'))).toBe('first');
  expect(await cache.get('b', answer('other'))).toBe('other');
  vi.advanceTimersByTime(1);
  expect(await cache.get('a', answer('second'))).toBe('second');
});

it('joins a look-up in flight, and counts the lease from when it was asked', async () => {
  const cache = new LeaseCache();
  const slow = slowLookUp();
  void cache.get('a', slow.ask);
  vi.advanceTimersByTime(LEASE_MS - 1);
  const joined = cache.get('a', answer('second'));
  slow.resolve('first');
  expect(await joined).toBe('first');
  vi.advanceTimersByTime(1);
  expect(await cache.get('a', answer('second'))).toBe('second');
});

it('does not join a look-up older than the lease, nor let its failure drop the newer one', async () => {
  const cache = new LeaseCache();
  const slow = slowLookUp();
  const old = cache.get('a', slow.ask);
  vi.advanceTimersByTime(LEASE_MS);
  expect(await cache.get('a', answer('second'))).toBe('second');
  slow.reject(new Error('down'));
  await expect(old).rejects.toThrow('down');
  expect(await cache.get('a', answer('third'))).toBe('second');
});

it('does not keep a failure', async () => {
  const cache = new LeaseCache();
  await expect(cache.get('a', () => Promise.reject(new Error('down')))).rejects.toThrow('down');
  expect(await cache.get('a', answer('up'))).toBe('up');
});

it('does not stretch a lease when the wall clock is set back', async () => {
  const cache = new LeaseCache();
  await cache.get('a', answer('first'));
  vi.setSystemTime(Date.now() - 60_000);
  vi.advanceTimersByTime(LEASE_MS);
  expect(await cache.get('a', answer('second'))).toBe('second');
});

it('forgets the oldest answer when it is full', async () => {
  const cache = new LeaseCache(2);
  for (const key of ['a', 'b', 'c']) await cache.get(key, answer('first'));
  expect(await cache.get('b', answer('second'))).toBe('first');
  expect(await cache.get('a', answer('second'))).toBe('second');
});
