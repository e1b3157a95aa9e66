import type { Bookmark } from '@dogear/shared/client';
import { type BulkEdit, distinctTags, tagKey } from '@dogear/shared/contracts';
import { api } from '../../../lib/api.ts';
import { countOf } from '../../../lib/format.ts';
import { showFailure } from '../../../lib/toasts.ts';
import { offerUndo } from '../../../lib/undo.ts';
import { clearSelection, type Selected, selection } from '../selection.ts';
import { refreshLibrary, replaceRows, restartLists } from './cache.ts';
import { optimistically } from './optimistic.ts';

type Change = Omit<BulkEdit, 'q' | 'ids'>;

function changed(bookmark: Bookmark, { set, add_tags = [], remove_tags = [], trash }: Change): Bookmark {
  const removed = new Set(remove_tags.map(tagKey));
  return bookmark.with({
    ...set,
    tags: distinctTags([...bookmark.tags.filter((tag) => !removed.has(tagKey(tag))), ...add_tags]),
    ...(trash !== undefined && { deleted_at: trash ? new Date().toISOString() : null }),
  });
}

/** `describe` is given the likes of "3 bookmarks", and says what was done to them. */
export function editSelected(selected: Selected, change: Change, describe: (bookmarks: string) => string): void {
  const { bookmarks, results, count } = selected;
  const expected = bookmarks.map((bookmark) => changed(bookmark, change));
  const target = results ? { q: results.q } : { ids: bookmarks.map(({ id }) => id) };
  const refresh = results ? restartLists : refreshLibrary;
  // Ticked rows stay ticked for the next edit. A search may by then find other bookmarks than were chosen.
  const before = selection.get();
  if (results || change.trash !== undefined) clearSelection();
  const after = selection.get();

  const answer = optimistically(expected, async () => {
    const { undo_id } = await api.bookmarks.bulk({ ...target, ...change });
    replaceRows(expected);
    refresh();
    return undo_id;
  });
  const withdraw = offerUndo(describe(countOf(count, 'bookmark')), async () => {
    await api.bookmarks.undo(await answer);
    refresh();
  });
  answer.catch((error: unknown) => {
    withdraw();
    if (selection.get() === after) selection.set(before);
    const run = (): void => editSelected(selected, change, describe);
    showFailure('The bookmarks were not changed.', error, { label: 'Try again', run });
  });
}

export const allArchived = ({ bookmarks }: Selected): boolean => bookmarks.every(({ archived }) => archived);

export function archiveSelected(selected: Selected): void {
  const archived = !allArchived(selected);
  editSelected(selected, { set: { archived } }, (them) => `${archived ? 'Archived' : 'Unarchived'} ${them}`);
}

export const trashSelected = (selected: Selected): void =>
  editSelected(selected, { trash: true }, (them) => `Deleted ${them}`);

export const restoreSelected = (selected: Selected): void =>
  editSelected(selected, { trash: false }, (them) => `Restored ${them}`);
