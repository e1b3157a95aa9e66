import type { Bookmark } from '@dogear/shared/client';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { queryClient } from '../../../lib/query-client.ts';
import type { BookmarkPages } from './queries.ts';

const lists = { queryKey: libraryKeys.lists };

/** Puts the server's version in place of its row. The row keeps its position, even in the trash, for Undo. */
export function rememberBookmark(bookmark: Bookmark): void {
  let listed = false;
  const replace = (item: Bookmark): Bookmark => {
    if (item.id !== bookmark.id) return item;
    listed = true;
    return bookmark;
  };
  queryClient.setQueriesData<BookmarkPages>(
    lists,
    (data) => data && { ...data, pages: data.pages.map((page) => ({ ...page, items: page.items.map(replace) })) },
  );
  // A read that is under way began before this change, and would undo it on screen.
  if (!listed || queryClient.isFetching(lists) > 0) void queryClient.invalidateQueries(lists);
  void queryClient.invalidateQueries({ queryKey: libraryKeys.summaries });
}

/** Only the server knows where a new bookmark belongs, so the list is read again from its first page. */
export function restartLists(): void {
  queryClient.setQueriesData<BookmarkPages>(
    lists,
    (data) => data && { pages: data.pages.slice(0, 1), pageParams: data.pageParams.slice(0, 1) },
  );
  void queryClient.invalidateQueries({ queryKey: libraryKeys.all });
}
