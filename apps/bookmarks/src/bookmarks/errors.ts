import { Problem } from '@dogear/shared/service';
import type { BookmarkRecord } from '../library/bookmark-record.ts';

export const bookmarkNotFound = (): Problem => new Problem(404, 'bookmark_not_found', 'There is no such bookmark.');

export function alreadySaved({ id, deleted_at }: BookmarkRecord): Problem {
  const detail = deleted_at
    ? 'A bookmark in the trash has this link: restore it instead.'
    : 'This link is already saved.';
  return new Problem(409, 'already_saved', detail, { extensions: { existing_id: String(id) } });
}

export const changedMeanwhile = (): Problem =>
  new Problem(412, 'changed_meanwhile', 'This bookmark has changed since you read it. Read it again, then retry.');
