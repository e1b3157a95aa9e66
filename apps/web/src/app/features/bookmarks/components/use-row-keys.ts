import type { Bookmark } from '@dogear/shared/client';
import { useNavigate } from 'react-router';
import { useKeys } from '../../../lib/keys.ts';
import { readerPath, useLibraryView } from '../../../lib/library-view.ts';
import { editing, toggleArchived, trashBookmark } from '../api/actions.ts';
import { archiveSelected, trashSelected } from '../api/bulk.ts';
import { clearSelection, type Selected, selectedOf, selection, toggleSelected } from '../selection.ts';
import { showsTrash } from '../shelf.ts';
import { askToPurge } from './ask-to-purge.tsx';
import type { RowFocus } from './use-row-focus.ts';

const inTrash = ({ deleted_at }: Bookmark): boolean => deleted_at !== null;

export function useRowKeys({ move, focused }: RowFocus): void {
  const navigate = useNavigate();
  const view = useLibraryView();
  const allInTrash = ({ bookmarks }: Selected): boolean =>
    bookmarks.length > 0 ? bookmarks.every(inTrash) : showsTrash(view.q);
  const onRow = (act: (bookmark: Bookmark, event: KeyboardEvent) => void) => (event: KeyboardEvent) => {
    const bookmark = focused();
    // The side panel may still be loading, and the key meant for it.
    if (bookmark && !editing.get()) act(bookmark, event);
  };
  const onSelectionOrRow =
    (many: (selected: Selected) => void, one: (bookmark: Bookmark) => void) => (event: KeyboardEvent) => {
      if (selection.get().awaited) return;
      const selected = selectedOf();
      if (selected.count > 0 && !editing.get()) many(selected);
      else onRow(one)(event);
    };
  const remove = onSelectionOrRow(
    (selected) => (allInTrash(selected) ? askToPurge(selected) : trashSelected(selected)),
    (bookmark) => (inTrash(bookmark) ? askToPurge({ bookmarks: [bookmark], count: 1 }) : trashBookmark(bookmark)),
  );

  useKeys({
    j: () => move(1),
    k: () => move(-1),
    o: onRow(({ url }) => window.open(url, '_blank', 'noreferrer')),
    r: onRow((bookmark) => inTrash(bookmark) || void navigate(readerPath(bookmark.id, view))),
    e: onRow((bookmark) => inTrash(bookmark) || editing.set(bookmark)),
    x: onRow(({ id }, { shiftKey }) => toggleSelected(id, shiftKey)),
    a: onSelectionOrRow(
      (selected) => allInTrash(selected) || archiveSelected(selected),
      (bookmark) => inTrash(bookmark) || toggleArchived(bookmark),
    ),
    Delete: remove,
    // What a Mac's keyboard calls Delete.
    Backspace: remove,
    Escape: clearSelection,
  });
}
