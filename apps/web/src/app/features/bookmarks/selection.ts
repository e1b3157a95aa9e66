import type { Bookmark } from '@dogear/shared/client';
import { createStore } from '../../lib/store.ts';

/** The rows that the list has loaded, as it shows them. */
export const listed = createStore<readonly Bookmark[]>([]);

interface Selection {
  ids: ReadonlySet<string>;
  /** Where a range starts. */
  anchor?: string;
  /** Set when every result of a search is selected, loaded or not. */
  results?: { q: string; count: number };
}

/** What a bulk edit is about. */
export interface Selected extends Pick<Selection, 'results'> {
  /** Those that are loaded. */
  bookmarks: readonly Bookmark[];
  count: number;
}

const NOTHING: Selection = { ids: new Set() };

export const selection = createStore(NOTHING);

export const clearSelection = (): void => selection.set(NOTHING);
export const selectListed = (): void => selection.set({ ids: new Set(listed.get().map(({ id }) => id)) });
export const selectResults = (q: string, count: number): void => selection.set({ ...NOTHING, results: { q, count } });
export const isSelected = ({ ids, results }: Selection, id: string): boolean => Boolean(results) || ids.has(id);

/** A row that has left the list no longer counts: nothing is edited unseen. */
export function selectedOf(chosen: Selection = selection.get(), rows = listed.get()): Selected {
  const bookmarks = chosen === NOTHING ? [] : rows.filter(({ id }) => isSelected(chosen, id));
  const count = bookmarks.length > 0 && chosen.results ? chosen.results.count : bookmarks.length;
  return { bookmarks, count, results: chosen.results };
}

/** With `asRange`, every row from the one last toggled follows suit. */
export function toggleSelected(id: string, asRange: boolean): void {
  const { anchor, results, ids: before } = selection.get();
  const order = listed.get().map((bookmark) => bookmark.id);
  const ids = new Set(results ? order : before);
  const adding = !ids.has(id);
  const to = order.indexOf(id);
  const from = asRange && anchor && order.includes(anchor) ? order.indexOf(anchor) : to;
  for (const each of order.slice(Math.min(from, to), Math.max(from, to) + 1)) {
    if (adding) ids.add(each);
    else ids.delete(each);
  }
  selection.set({ ids, anchor: id });
}
