import { STATUS_CODES } from 'node:http';
import { LIMITS, type PageStatus } from '@dogear/shared/contracts';
import { shorten } from '../../imports/check-entry.ts';
import type { BookmarkRecord, CheckPlan, RecordChanges } from '../../library/bookmark-record.ts';
import type { Outcome } from '../outgoing/guarded-client.ts';
import { dueIn, monthlyDelay, readRetryAfter, retryDelay } from './schedule.ts';

/** What one fetch found out. */
export interface Verdict {
  status: Exclude<PageStatus, 'pending'>;
  reason?: string;
  retryAfterMs?: number | undefined;
  title?: string;
  description?: string;
  savedCopy?: boolean;
}

export const WALL: Verdict = {
  status: 'unreachable',
  reason: 'The site showed a bot check or an error page instead of the page.',
};

export function verdictOf(outcome: Outcome): Verdict {
  if (outcome.kind !== 'answered') {
    return { status: outcome.kind === 'skipped' ? 'skipped' : 'unreachable', reason: outcome.reason };
  }
  const { status, headers } = outcome;
  if (status >= 200 && status < 300) return { status: 'ok' };
  const reason = `The site answered ${`${status} ${STATUS_CODES[status] ?? ''}`.trim()}.`;
  if (status === 404 || status === 410) return { status: 'broken', reason };
  return { status: 'unreachable', reason, retryAfterMs: readRetryAfter(headers['retry-after'], Date.now()) };
}

function planAfter({ url, check }: BookmarkRecord, { status, retryAfterMs }: Verdict, now: number): CheckPlan {
  if (!/^https?:/i.test(url)) return {};
  if (status !== 'unreachable') return { due: dueIn(monthlyDelay(), now) };
  const failures = (check?.failures ?? 0) + 1;
  return { due: dueIn(retryDelay(failures, retryAfterMs), now), failures };
}

/** `fetched` is the bookmark as it was when the fetch began. */
export function changesFor(current: BookmarkRecord, fetched: BookmarkRecord, verdict: Verdict): RecordChanges {
  const now = Date.now();
  const { status, reason, title = '', description = '' } = verdict;
  const { icon, has_copy } = current.page;
  const requestedAt = current.check?.requested_at;
  // A field that is empty after the page was read has been emptied on purpose.
  const fills = current.page.status !== 'ok' || requestedAt !== undefined;
  return {
    page: {
      status,
      checked_at: new Date(now).toISOString(),
      ...(reason && { reason }),
      ...((has_copy || verdict.savedCopy) && { has_copy: true }),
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
