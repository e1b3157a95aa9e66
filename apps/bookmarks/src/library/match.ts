import { BATCH_BYTES, BatchSize } from '@dogear/shared/storage';
import { FoundBookmark } from './found-bookmark.ts';
import { comparePositions, type Order, type Position, positionOf, type SortKey } from './sort-keys.ts';

/** What a store gives in place of a record that is too large to come along. `key` is that of the order it read in. */
export type Outline = [id: number, bytes: number, updated: number, key: SortKey];

export class LargeBookmark {
  readonly id: number;
  readonly bytes: number;
  readonly updated: number;
  readonly key: SortKey;

  constructor(outline: Outline) {
    [this.id, this.bytes, this.updated, this.key] = outline;
  }
}

/** A bookmark that a read found. Most come whole, and the large ones are left for `LibraryStore.load`. */
export type Match = FoundBookmark | LargeBookmark;

export const ANY_SIZE = 2 ** 30;
const NEVER_LARGE = 4_096;

/** The bytes of the largest record that comes along with a read of so many, which thus holds about one batch. */
export const largestAmong = (count: number): number =>
  count <= 1 ? ANY_SIZE : Math.max(NEVER_LARGE, Math.floor(BATCH_BYTES / count));

export const asMatch = (stored: string | Outline): Match =>
  typeof stored === 'string' ? new FoundBookmark(stored) : new LargeBookmark(stored);

export const isWhole = (match: Match): match is FoundBookmark => match instanceof FoundBookmark;

export const positionIn = (order: Order, match: Match): Position =>
  isWhole(match) ? positionOf(match.record, order) : [match.key, match.id];

export const firstOf = <T>(items: readonly T[], matchOf: (item: T) => Match, order: Order, limit: number): T[] =>
  items
    .map((item) => ({ item, position: positionIn(order, matchOf(item)) }))
    .toSorted((a, b) => comparePositions(a.position, b.position, order))
    .slice(0, limit)
    .map(({ item }) => item);

/** As many from the start as fit one batch, and at least one. */
export function firstBatchOf(matches: readonly Match[]): Match[] {
  const batch = new BatchSize();
  return matches.filter(({ bytes }) => batch.takes(bytes));
}
