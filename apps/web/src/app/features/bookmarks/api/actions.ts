import type { Bookmark } from '@dogear/shared/client';
import { api, session } from '../../../lib/api.ts';
import { nameOf } from '../../../lib/format.ts';
import { refreshLibrary } from '../../../lib/library-keys.ts';
import { createStore } from '../../../lib/store.ts';
import { selection, toggleSelected } from '../selection.ts';
import { isGone, rememberBookmark } from './cache.ts';
import { type Change, changeBookmarks } from './change.ts';

/** The bookmark that is open in the side panel. */
export const editing = createStore<Bookmark | undefined>(undefined);
session.state.subscribe(() => editing.set(undefined));

/** Only this row is read again, which a long list is spared. */
const readAgain = (bookmark: Bookmark): Promise<void> =>
  api.bookmarks
    .get(bookmark.id)
    .then(rememberBookmark, (error: unknown) =>
      isGone(error) ? rememberBookmark(bookmark.with({ deleted_at: new Date().toISOString() })) : refreshLibrary(),
    );

function changeRow(bookmark: Bookmark, change: Change): void {
  const { id } = bookmark;
  if (change.trash !== undefined && selection.get().ids.has(id)) toggleSelected(id, false);
  changeBookmarks({ bookmarks: [bookmark], count: 1 }, change, {
    title: nameOf(bookmark),
    refresh: () => readAgain(bookmark),
  });
}

export const rateBookmark = (bookmark: Bookmark, rating: number | null): void =>
  changeRow(bookmark, { set: { rating } });
export const toggleArchived = (bookmark: Bookmark): void =>
  changeRow(bookmark, { set: { archived: !bookmark.archived } });
export const trashBookmark = (bookmark: Bookmark): void => changeRow(bookmark, { trash: true });
export const restoreBookmark = (bookmark: Bookmark): void => changeRow(bookmark, { trash: false });
