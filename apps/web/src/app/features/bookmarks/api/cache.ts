import { ApiError, type Bookmark } from '@dogear/shared/client';
import { libraryKeys, refreshLibrary } from '../../../lib/library-keys.ts';
import { queryClient } from '../../../lib/query-client.ts';
import type { BookmarkPages } from './queries.ts';

const lists = { queryKey: libraryKeys.lists };

/** A bookmark in the trash is not found either. */
export const isGone = (error: unknown): boolean => error instanceof ApiError && error.status === 404;

/** Only a search tells the passage that matched, so a row keeps its own when it is read again alone. */
export const renewedRow = ({ passage }: Bookmark, newer: Bookmark): Bookmark =>
  passage === undefined ? newer : newer.with({ passage });

/** Says whether any of them is listed. A row keeps its position, even in the trash, for Undo. */
export function replaceRows(bookmarks: readonly Bookmark[]): boolean {
  const byId = new Map(bookmarks.map((bookmark) => [bookmark.id, bookmark]));
  let listed = false;
  const replace = (item: Bookmark): Bookmark => {
    const newer = byId.get(item.id);
    listed ||= newer !== undefined;
    return newer ? renewedRow(item, newer) : item;
  };
  queryClient.setQueriesData<BookmarkPages>(
    lists,
    (data) => data && { ...data, pages: data.pages.map((page) => ({ ...page, items: page.items.map(replace) })) },
  );
  return listed;
}

/** Puts the server's version in place of its row. */
export function rememberBookmark(bookmark: Bookmark): void {
  const listed = replaceRows([bookmark]);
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
  refreshLibrary();
}
