import { fold } from '@dogear/shared/contracts';
import type { BookmarkRecord } from './bookmark-record.ts';

export type SortField = 'created' | 'updated' | 'title' | 'rating';
export type SortKey = number | string;

/** Bookmarks are ordered by a key, and among equal keys by id, in the same direction. */
export interface Order {
  field: SortField;
  descending: boolean;
}

export type Position = [key: SortKey, id: number];

const TITLE_KEY_LENGTH = 100;
// Wider than all the milliseconds of the years 0 to 9999.
const RATING_STEP = 4e14;

export const OLDEST_FIRST: Order = { field: 'created', descending: false };

export const SORT_KEYS = {
  created: (record: BookmarkRecord): number => Date.parse(record.created_at),
  updated: (record: BookmarkRecord): number => Date.parse(record.updated_at),
  title: (record: BookmarkRecord): string =>
    fold(record.title.trim() || record.url.replace(/^https?:\/\/(?:www\.)?/i, ''))
      .slice(0, TITLE_KEY_LENGTH)
      .toWellFormed(),
  /** Unrated below 0, and the newest first within one rating. */
  rating: (record: BookmarkRecord): number => ((record.rating ?? -1) + 1) * RATING_STEP + Date.parse(record.created_at),
} satisfies Record<SortField, (record: BookmarkRecord) => SortKey>;

export const positionOf = (record: BookmarkRecord, { field }: Order): Position => [SORT_KEYS[field](record), record.id];

/** Text compares by its UTF-8 bytes, as both engines do. */
export function comparePositions([keyA, idA]: Position, [keyB, idB]: Position, { descending }: Order): number {
  const byKey = typeof keyA === 'string' ? Buffer.from(keyA).compare(Buffer.from(String(keyB))) : keyA - Number(keyB);
  return (byKey || idA - idB) * (descending ? -1 : 1);
}
