import { ApiError, type Bookmark } from '@dogear/shared/client';
import type { NewBookmark } from '@dogear/shared/contracts';
import { api, session } from '../../../lib/api.ts';
import { nameOf } from '../../../lib/format.ts';
import { createStore } from '../../../lib/store.ts';
import { showFailure, showToast } from '../../../lib/toasts.ts';
import { offerUndo } from '../../../lib/undo.ts';
import { saveOrQueue } from '../../offline/saving.ts';
import { rememberBookmark, restartLists } from './cache.ts';
import { optimistically } from './optimistic.ts';

/** The bookmark that is open in the side panel. */
export const editing = createStore<Bookmark | undefined>(undefined);
session.state.subscribe(() => editing.set(undefined));

// For when the copy in hand may be old: editing that would end in a conflict.
function editLatest(id: string): void {
  api.bookmarks.get(id).then(editing.set, (error: unknown) => showFailure('The bookmark did not open.', error));
}

export async function createBookmark(fields: NewBookmark): Promise<void> {
  const bookmark = await saveOrQueue(fields);
  if (!bookmark) return void showToast({ message: 'Kept on this device', subject: fields.url });
  showToast({
    message: 'Saved',
    subject: nameOf(bookmark),
    action: { label: 'Edit', run: () => editLatest(bookmark.id) },
  });
  restartLists();
}

/** Says whether the link is newly saved. */
export async function saveLink(url: string): Promise<boolean> {
  try {
    await createBookmark({ url });
    return true;
  } catch (error) {
    // The offer under the box shows the existing bookmark, once it has looked again.
    if (error instanceof ApiError && error.existingId) restartLists();
    else showFailure('The link was not saved.', error);
    return false;
  }
}

const show = (expected: Bookmark, request: () => Promise<Bookmark>): Promise<void> =>
  optimistically([expected], async () => rememberBookmark(await request()));

const update = (bookmark: Bookmark, changes: Partial<Pick<Bookmark, 'rating' | 'archived'>>): Promise<void> =>
  show(bookmark.with(changes), () => api.bookmarks.update(bookmark.id, changes));

const trash = (bookmark: Bookmark): Promise<void> =>
  show(bookmark.with({ deleted_at: new Date().toISOString() }), () => api.bookmarks.trash(bookmark.id));

const restore = (bookmark: Bookmark): Promise<void> =>
  show(bookmark.with({ deleted_at: null }), () => api.bookmarks.restore(bookmark.id));

function undoably(done: string, bookmark: Bookmark, work: Promise<void>, undo: () => Promise<void>): void {
  const withdraw = offerUndo(done, undo, nameOf(bookmark));
  work.catch((error: unknown) => {
    withdraw();
    showFailure(`The bookmark was not ${done.toLowerCase()}.`, error);
  });
}

export function rateBookmark(bookmark: Bookmark, rating: number | null): void {
  update(bookmark, { rating }).catch((error: unknown) => showFailure('The rating was not saved.', error));
}

export function toggleArchived(bookmark: Bookmark): void {
  const { archived } = bookmark;
  const work = update(bookmark, { archived: !archived });
  undoably(archived ? 'Unarchived' : 'Archived', bookmark, work, () => update(bookmark, { archived }));
}

export const trashBookmark = (bookmark: Bookmark): void =>
  undoably('Deleted', bookmark, trash(bookmark), () => restore(bookmark));

export const restoreBookmark = (bookmark: Bookmark): void =>
  undoably('Restored', bookmark, restore(bookmark), () => trash(bookmark));
