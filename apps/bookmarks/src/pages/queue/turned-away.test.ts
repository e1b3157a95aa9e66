import { expect, it } from 'vitest';
import { blankRecord } from '../../library/bookmark-record.ts';
import { changesFor, verdictOf } from './verdict.ts';

const url = 'https://example.org/';
const failingForYears = {
  ...blankRecord(1, '2020-01-01T00:00:00.000Z'),
  url,
  page: { status: 'unreachable', checked_at: '2020-01-01T00:00:00.000Z' },
};

it.each([
  [401, undefined],
  [403, undefined],
  [429, undefined],
  [500, true],
])('marks a link that keeps answering %i as dead: %s', (status, dead) => {
  const verdict = verdictOf(url, { kind: 'answered', url, status, headers: {} });
  expect(changesFor(failingForYears, failingForYears, verdict).page.dead).toBe(dead);
});
