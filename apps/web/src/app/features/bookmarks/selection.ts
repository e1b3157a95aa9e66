import type { Bookmark } from '@dogear/shared/client';
import { type ChosenBookmarks, packSelection, unpackSelection } from '@dogear/shared/contracts';
import { createStore } from '../../lib/store.ts';

/** The rows that the list has loaded, as it shows them. */
export const listed = createStore<readonly Bookmark[]>([]);

interface Selection {
  ids: ReadonlySet<string>;
  /** Where a range starts. */
  anchor?: string;
  /** It began as every result of a search, so it holds rows that are not loaded. */
  beyondLoaded?: boolean;
  /** Set while the server is asked what those results are. */
  awaited?: Promise<void>;
}

/** What a bulk edit is about. */
export interface Selected {
  /** Those that are loaded. */
  bookmarks: readonly Bookmark[];
  count: number;
  /** All of them, when some may not be loaded. */
  ids?: ReadonlySet<string>;
}

const NOTHING: Selection = { ids: new Set() };

export const selection = createStore(NOTHING);

export const clearSelection = (): void => selection.set(NOTHING);
export const selectListed = (): void => selection.set({ ids: new Set(listed.get().map(({ id }) => id)) });
export const idsIn = (packed: string): Set<string> => new Set(unpackSelection(packed)?.map(String));

/** Selects the results as they are now. Those that arrive later are not selected. */
export function selectResults(results: Promise<ReadonlySet<string> | undefined>): void {
  const before = selection.get();
  const awaited: Promise<void> = results.then((ids) => {
    if (selection.get().awaited === awaited) selection.set(ids ? { ids, beyondLoaded: true } : before);
    return undefined;
  });
  selection.set({ ...before, awaited });
}

/** A ticked row that has left the list no longer counts: nothing is edited unseen. */
export function selectedOf({ ids, beyondLoaded }: Selection = selection.get(), rows = listed.get()): Selected {
  const bookmarks = ids.size === 0 ? [] : rows.filter(({ id }) => ids.has(id));
  return beyondLoaded && rows.length > 0 ? { bookmarks, count: ids.size, ids } : { bookmarks, count: bookmarks.length };
}

export const targetOf = ({ bookmarks, ids }: Selected): ChosenBookmarks =>
  ids ? { selection: packSelection([...ids].map(Number)) } : { ids: bookmarks.map(({ id }) => id) };

/** With `asRange`, every row from the one last toggled follows suit. */
export function toggleSelected(id: string, asRange: boolean): void {
  const { anchor, beyondLoaded, awaited, ids: before } = selection.get();
  if (awaited) return void awaited.then(() => toggleSelected(id, asRange));
  const order = listed.get().map((bookmark) => bookmark.id);
  const ids = new Set(before);
  const adding = !ids.has(id);
  const to = order.indexOf(id);
  const from = asRange && anchor && order.includes(anchor) ? order.indexOf(anchor) : to;
  for (const each of order.slice(Math.min(from, to), Math.max(from, to) + 1)) {
    if (adding) ids.add(each);
    else ids.delete(each);
  }
  selection.set({ ids, anchor: id, beyondLoaded: beyondLoaded && ids.size > 0 });
}
