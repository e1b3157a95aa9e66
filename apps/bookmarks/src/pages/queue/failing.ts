import { DEAD_AFTER_DAYS } from '@dogear/shared/contracts';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { DAY, waitedAfter } from './schedule.ts';

/** By the reason, since that is all that is stored of an answer. */
const TURNED_AWAY = /^The site answered (?:401|403|429|451)\b/;

/** Such a site is alive, and a browser may well open it. Among the dead links, it would be deleted with them. */
export const turnsDogearAway = ({ reason = '' }: { reason?: string | undefined }): boolean => TURNED_AWAY.test(reason);

/** Since when every fetch has failed, if the last one did. */
export function failingSince({ page: { status, checked_at }, check }: BookmarkRecord): number | undefined {
  if (status !== 'unreachable' || !checked_at) return undefined;
  // A plan of format 1 has only the number of failures, whose waits are known.
  return check?.failing_since ?? Date.parse(checked_at) - waitedAfter((check?.failures ?? 1) - 1);
}

/** Whether a page that could not be reached at this time has been failing for too long. */
export const hasFailedTooLong = (record: BookmarkRecord, time: number): boolean =>
  time - (failingSince(record) ?? time) >= DEAD_AFTER_DAYS * DAY;
