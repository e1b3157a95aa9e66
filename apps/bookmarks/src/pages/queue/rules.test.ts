import { expect, it, onTestFinished, vi } from 'vitest';
import { AT_ONCE, blankRecord } from '../../library/bookmark-record.ts';
import { readRetryAfter } from './schedule.ts';
import { changesFor } from './verdict.ts';

const DAY = 86_400;
const record = (fields) => ({ ...blankRecord(1, new Date().toISOString()), url: 'https://a.example/', ...fields });
const after = (current, verdict) => ({ ...current, ...changesFor(current, current, verdict) });
const waitOf = ({ check }) => check.due - Date.now() / 1000;

it.each(['ok', 'broken', 'skipped'])('checks a page that is %s again in about a month', (status) => {
  const days = waitOf(after(record({ check: { failures: 3 } }), { status })) / DAY;
  expect(days).toBeGreaterThan(26);
  expect(days).toBeLessThan(34);
});

it('waits longer after each failure, and stops believing a site that always says "in a second"', () => {
  let current = record({});
  const waits = Array.from({ length: 7 }, () => waitOf((current = after(current, { status: 'unreachable' }))));
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
  expect(waits[0]).toBeLessThanOrEqual(120);
  expect(waits[6]).toBeGreaterThan(26 * DAY);
  expect(waitOf(after(current, { status: 'unreachable', retryAfterMs: 1000 }))).toBeGreaterThan(26 * DAY);
});

it('calls a page dead once it has been unreachable for two days, until it answers', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let current = record({});
  const marks = Array.from({ length: 7 }, () => {
    current = after(current, { status: 'unreachable' });
    vi.setSystemTime(current.check.due * 1000);
    return current.page.dead ?? false;
  });
  expect(marks).toEqual([false, false, false, false, false, true, true]);
  expect(after(after(current, { status: 'ok' }), { status: 'unreachable' }).page).not.toHaveProperty('dead');
});

it('keeps a broken page dead when its host goes too, and calls none dead for many failures in a minute', () => {
  expect(after(after(record({}), { status: 'broken' }), { status: 'unreachable' }).page.dead).toBe(true);
  let current = record({});
  for (let tries = 0; tries < 10; tries++) current = after(current, { status: 'unreachable' });
  expect(current.page).not.toHaveProperty('dead');
});

it('leaves an emptied title empty at a monthly check, and keeps a request made during a fetch', () => {
  const checked = record({ page: { status: 'ok' }, check: { due: 5 } });
  expect(after(checked, { status: 'ok', title: 'Back' }).title).toBe('');
  const requested = { ...checked, check: { due: AT_ONCE, requested_at: checked.created_at } };
  expect(changesFor(requested, checked, { status: 'ok' })).not.toHaveProperty('check');
});

it.each([
  ['120', 120_000],
  ['Thu, 01 Jan 1970 00:01:00 GMT', 60_000],
  ['0', 1_000],
  ['9'.repeat(400), 30 * DAY * 1000],
  ['-5', undefined],
  ['soon', undefined],
])('reads Retry-After %#', (header, ms) => expect(readRetryAfter(header, 0)).toBe(ms));
