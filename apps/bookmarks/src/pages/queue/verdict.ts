import { STATUS_CODES } from 'node:http';
import { isDead, LIMITS, type PageStatus } from '@dogear/shared/contracts';
import { clip } from '../../clip.ts';
import { shorten } from '../../imports/check-entry.ts';
import type { BookmarkRecord, CheckPlan, RecordChanges } from '../../library/bookmark-record.ts';
import type { Outcome } from '../outgoing/guarded-client.ts';
import { failingSince, hasFailedTooLong, turnsDogearAway } from './failing.ts';
import { destinationOf } from './redirects.ts';
import { dueIn, monthlyDelay, readRetryAfter, retryDelay } from './schedule.ts';

/** What one fetch found out. */
export interface Verdict {
  status: Exclude<PageStatus, 'pending'>;
  reason?: string;
  retryAfterMs?: number | undefined;
  title?: string;
  description?: string;
  isParked?: boolean;
  /** Whether the page's text became the copy, or the one that was there stayed instead. */
  copy?: 'saved' | 'refused';
}

export const WALL: Verdict = {
  status: 'unreachable',
  reason: 'The site showed a bot check, a sign-in form or an error page instead of the page.',
};

export const PARKED: Verdict = { status: 'unreachable', reason: 'The domain is parked or for sale.', isParked: true };

const SHOWN_ADDRESS = 80;

/** For a link that leads to some page, but not to its own. */
export function ledTo(what: string, address: string): Verdict {
  const { host, pathname } = new URL(address);
  const shown = clip(host + pathname.replace(/^\/$/, ''), SHOWN_ADDRESS);
  return { status: 'unreachable', reason: `The link leads to ${what} (${shown}).` };
}

function verdictOfSuccess(asked: string, reached: string): Verdict {
  const destination = destinationOf(asked, reached);
  if (destination === 'home') return ledTo('a home page', reached);
  if (destination === 'wall') return WALL;
  return destination === 'domain-dealer' ? PARKED : { status: 'ok' };
}

/** All that can be said without reading the page. */
export function verdictOf(asked: string, outcome: Outcome): Verdict {
  if (outcome.kind !== 'answered') {
    return { status: outcome.kind === 'skipped' ? 'skipped' : 'unreachable', reason: outcome.reason };
  }
  const { status, headers } = outcome;
  if (status >= 200 && status < 300) return verdictOfSuccess(asked, outcome.url);
  const reason = `The site answered ${`${status} ${STATUS_CODES[status] ?? ''}`.trim()}.`;
  if (status === 404 || status === 410) return { status: 'broken', reason };
  return { status: 'unreachable', reason, retryAfterMs: readRetryAfter(headers['retry-after'], Date.now()) };
}

function planAfter(record: BookmarkRecord, { status, retryAfterMs }: Verdict, now: number): CheckPlan {
  const { url, check } = record;
  if (!/^https?:/i.test(url)) return {};
  if (status !== 'unreachable') return { due: dueIn(monthlyDelay(), now) };
  const failures = (check?.failures ?? 0) + 1;
  return { due: dueIn(retryDelay(failures, retryAfterMs), now), failures, failing_since: failingSince(record) ?? now };
}

/** `fetched` is the bookmark as it was when the fetch began. */
export function changesFor(current: BookmarkRecord, fetched: BookmarkRecord, verdict: Verdict): RecordChanges {
  const now = Date.now();
  const { status, reason, title = '', description = '', isParked, copy } = verdict;
  const { icon, has_copy, copy_url } = current.page;
  const isLongGone = !turnsDogearAway(verdict) && (isDead(current.page) || hasFailedTooLong(current, now));
  const requestedAt = current.check?.requested_at;
  // A field that is empty after the page was read has been emptied on purpose.
  const fills = current.page.status !== 'ok' || requestedAt !== undefined;
  return {
    page: {
      status,
      checked_at: new Date(now).toISOString(),
      ...(reason && { reason }),
      ...(status === 'unreachable' && (isParked || isLongGone) && { dead: true }),
      ...((has_copy || copy) && { has_copy: true }),
      ...(copy !== 'saved' && copy_url !== undefined && { copy_url }),
      ...(copy === 'refused' && { differs_from_copy: true }),
      ...(icon && { icon }),
    },
    // A request made during the fetch gets a fetch of its own.
    ...(requestedAt === fetched.check?.requested_at && { check: planAfter(current, verdict, now) }),
    ...(fills && {
      title: current.title || shorten(title, LIMITS.title),
      description: current.description || shorten(description, LIMITS.text),
    }),
  };
}
