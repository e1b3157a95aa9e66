import type { Bookmark, BookmarkPage } from '@dogear/shared/client';
import type { PublicProfile } from '@dogear/shared/contracts';
import {
  type InfiniteData,
  keepPreviousData,
  type QueryKey,
  useInfiniteQuery,
  type UseInfiniteQueryOptions,
  type UseInfiniteQueryResult,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import type { LibraryView } from '../../../lib/library-view.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { orderOf } from '../shelf.ts';

const PAGE_SIZE = 100;
/** Reading a list again costs a request per page. */
export const CHEAP_PAGES = 3;
const UNTIL_SHOWN_MS = 500;

export type BookmarkPages = InfiniteData<BookmarkPage>;

const pagesOf = ({
  q,
  sort,
}: LibraryView): UseInfiniteQueryOptions<BookmarkPage, Error, BookmarkPages, QueryKey, string | undefined> => ({
  queryKey: libraryKeys.list(q, sort),
  queryFn: ({ pageParam, signal }) =>
    api.bookmarks.list({ q, sort: orderOf({ q, sort }), limit: PAGE_SIZE, cursor: pageParam }, { signal }),
  initialPageParam: undefined,
  getNextPageParam: ({ nextCursor }) => nextCursor,
  // A long list is neither kept nor read again unasked.
  gcTime: 0,
  refetchOnWindowFocus: ({ state }) => (state.data?.pages.length ?? 0) <= CHEAP_PAGES,
});

export const useBookmarkPages = (view: LibraryView): UseInfiniteQueryResult<BookmarkPages> =>
  useInfiniteQuery({ ...pagesOf(view), placeholderData: keepPreviousData });

/** Asks now for a list that is about to be shown, so that the server works while the page renders. */
export const prefetchList = (view: LibraryView): void =>
  void queryClient.prefetchInfiniteQuery({ ...pagesOf(view), gcTime: UNTIL_SHOWN_MS });

export const useBookmarkCount = (q = ''): UseQueryResult<number> =>
  useQuery({
    queryKey: libraryKeys.count(q),
    queryFn: ({ signal }) => api.bookmarks.count({ q }, { signal }),
    placeholderData: keepPreviousData,
  });

/** One bookmark, kept current by live updates. */
export const useBookmark = (id: string): UseQueryResult<Bookmark> =>
  useQuery({ queryKey: libraryKeys.one(id), queryFn: ({ signal }) => api.bookmarks.get(id, { signal }), gcTime: 0 });

export const useOwner = (bookmark: Bookmark): UseQueryResult<PublicProfile> =>
  useQuery({ queryKey: ['owner', bookmark.profile_id], queryFn: () => bookmark.owner(), staleTime: 0 });
