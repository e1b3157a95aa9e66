import { isDeepStrictEqual } from 'node:util';
import { LIMITS, tagKey } from '@dogear/shared/contracts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';

const FIELDS = [
  'title',
  'description',
  'notes',
  'rating',
  'tags',
  'folder',
  'unread',
  'archived',
  'deleted_at',
] as const;

export type Fields = Partial<Pick<BookmarkRecord, (typeof FIELDS)[number]>>;

/** What an action did to one bookmark: only the fields that it changed. */
export interface Patch {
  id: number;
  before: Fields;
  after: Fields;
}

const pick = (source: Fields, fields: readonly (keyof Fields)[]): Fields =>
  Object.fromEntries(fields.map((field) => [field, source[field]]));

export function patchBetween(before: BookmarkRecord, after: BookmarkRecord): Patch {
  const changed = FIELDS.filter((field) => !isDeepStrictEqual(before[field], after[field]));
  return { id: before.id, before: pick(before, changed), after: pick(after, changed) };
}

/** Takes off the tags that were added, and returns to their places those that were removed. */
function revertTags(current: string[], before: string[], after: string[]): string[] {
  if (isDeepStrictEqual(current, after)) return before;
  const keysOf = (tags: string[]): Set<string> => new Set(tags.map(tagKey));
  const [had, got, has] = [keysOf(before), keysOf(after), keysOf(current)];
  const tags = current.filter((tag) => had.has(tagKey(tag)) || !got.has(tagKey(tag)));
  for (const [place, tag] of before.entries()) {
    const isMissing = !got.has(tagKey(tag)) && !has.has(tagKey(tag));
    if (isMissing && tags.length < LIMITS.tags) tags.splice(place, 0, tag);
  }
  return tags;
}

/** The changes that take a patch back. A field that no longer holds what the patch wrote is left alone. */
export function reversal(current: BookmarkRecord, { before, after }: Patch): Fields {
  const untouched = FIELDS.filter((field) => field in after && isDeepStrictEqual(current[field], after[field]));
  const changes = pick(before, untouched);
  if (before.tags && after.tags) changes.tags = revertTags(current.tags, before.tags, after.tags);
  return changes;
}
