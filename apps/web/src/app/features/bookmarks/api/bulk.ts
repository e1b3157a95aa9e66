import { api } from '../../../lib/api.ts';
import { refreshLibrary } from '../../../lib/library-keys.ts';
import { showFailure } from '../../../lib/toasts.ts';
import { clearSelection, idsIn, type Selected, selection } from '../selection.ts';
import { restartLists } from './cache.ts';
import { type Change, changeBookmarks } from './change.ts';

/** The ids of all that a search finds at this moment. A failure is told, and gives `undefined`. */
export async function resultsNow(q: string): Promise<Set<string> | undefined> {
  try {
    return idsIn((await api.bookmarks.selection({ q })).selection);
  } catch (error) {
    showFailure('The bookmarks could not be selected.', error);
    return undefined;
  }
}

export function editSelected(selected: Selected, change: Change): void {
  // Ticked rows stay ticked for the next edit. Of those that are not loaded, nobody sees which have left the list.
  const before = selection.get();
  if (selected.ids || change.trash !== undefined) clearSelection();
  const after = selection.get();
  changeBookmarks(selected, change, {
    refresh: selected.ids ? restartLists : refreshLibrary,
    onFailure: () => selection.get() === after && selection.set(before),
  });
}

export const allArchived = ({ bookmarks }: Selected): boolean =>
  bookmarks.length > 0 && bookmarks.every(({ archived }) => archived);

export const archiveSelected = (selected: Selected): void =>
  editSelected(selected, { set: { archived: !allArchived(selected) } });

export const trashSelected = (selected: Selected): void => editSelected(selected, { trash: true });
export const restoreSelected = (selected: Selected): void => editSelected(selected, { trash: false });
