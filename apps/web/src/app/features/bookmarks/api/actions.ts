import { ApiError, type Bookmark } from '@dogear/shared/client';
import { api, session } from '../../../lib/api.ts';
import { nameOf } from '../../../lib/format.ts';
import { createStore } from '../../../lib/store.ts';
import { dismissToast, showFailure, showToast } from '../../../lib/toasts.ts';
import { restartLists } from './cache.ts';
import { optimistically } from './optimistic.ts';

/** The bookmark that is open in the side panel. */
export const editing = createStore<Bookmark | undefined>(undefined);
session.state.subscribe(() => editing.set(undefined));

// For when the copy in hand may be old: editing that would end in a conflict.
function editLatest(id: string): void {
  api.bookmarks.get(id).then(editing.set, (error: unknown) => showFailure('The bookmark did not open.', error));
}

/** Says whether the link is newly saved. */
export async function saveLink(url: string): Promise<boolean> {
  try {
    const bookmark = await api.bookmarks.create({ url });
    showToast({
      message: 'Saved',
      subject: nameOf(bookmark),
      action: { label: 'Edit', run: () => editLatest(bookmark.id) },
    });
    restartLists();
    return true;
  } catch (error) {
    // The offer under the box shows the existing bookmark, once it has looked again.
    if (error instanceof ApiError && error.existingId) restartLists();
    else showFailure('The link was not saved.', error);
    return false;
  }
}

export function rateBookmark(bookmark: Bookmark, rating: number | null): void {
  optimistically(bookmark.with({ rating }), () => api.bookmarks.update(bookmark.id, { rating })).catch(
    (error: unknown) => showFailure('The rating was not saved.', error),
  );
}

function restoreBookmark(bookmark: Bookmark): void {
  optimistically(bookmark.with({ deleted_at: null }), () => api.bookmarks.restore(bookmark.id)).catch(
    (error: unknown) =>
      showFailure('The bookmark was not brought back.', error, {
        label: 'Try again',
        run: () => restoreBookmark(bookmark),
      }),
  );
}

export function trashBookmark(bookmark: Bookmark): void {
  const undo = { label: 'Undo', run: () => restoreBookmark(bookmark) };
  const toast = showToast({ message: 'Deleted', subject: nameOf(bookmark), action: undo });
  const trashed = bookmark.with({ deleted_at: new Date().toISOString() });
  optimistically(trashed, () => api.bookmarks.trash(bookmark.id)).catch((error: unknown) => {
    dismissToast(toast);
    showFailure('The bookmark was not deleted.', error);
  });
}
