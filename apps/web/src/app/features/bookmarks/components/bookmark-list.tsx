import { Button, Group, Loader } from '@mantine/core';
import { useWindowVirtualizer } from '@tanstack/react-virtual';
import type { Bookmark } from '@dogear/shared/client';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { LibraryView } from '../../../lib/library-view.ts';
import { useStore } from '../../../lib/store.ts';
import { FormError } from '../../../ui/callout.tsx';
import { LoadFailure } from '../../../ui/notice.tsx';
import { expectedBookmarks } from '../api/optimistic.ts';
import { useBookmarkPages } from '../api/queries.ts';
import classes from './bookmark-list.module.css';
import { BookmarkRow } from './bookmark-row.tsx';

const ROW_HEIGHT = 61;
const ROWS_AHEAD = 40;

interface RowsProps {
  bookmarks: Bookmark[];
  complete: boolean;
  /** Absent while there is nothing more to ask for. */
  loadMore: (() => unknown) | undefined;
}

/** Only the rows near the screen are in the page, however many are loaded. */
function VirtualRows({ bookmarks, complete, loadMore }: RowsProps): ReactNode {
  const [list, setList] = useState<HTMLElement | null>(null);
  const scrollMargin = list?.offsetTop ?? 0;
  // oxlint-disable-next-line react/incompatible-library -- about the React Compiler, which this app does not use
  const virtualizer = useWindowVirtualizer({
    count: bookmarks.length,
    estimateSize: () => ROW_HEIGHT,
    getItemKey: useMemo(() => (index: number) => bookmarks[index]?.id ?? index, [bookmarks]),
    overscan: 10,
    scrollMargin,
  });
  const rows = virtualizer.getVirtualItems();
  const nearEnd = (rows.at(-1)?.index ?? 0) >= bookmarks.length - ROWS_AHEAD;

  useEffect(() => {
    if (nearEnd) loadMore?.();
  }, [nearEnd, loadMore]);

  return (
    <ul ref={setList} className={classes.list} aria-label="Bookmarks" style={{ height: virtualizer.getTotalSize() }}>
      {rows.map(({ key, index, start }) => (
        <li
          key={key}
          ref={virtualizer.measureElement}
          data-index={index}
          aria-posinset={index + 1}
          aria-setsize={complete ? bookmarks.length : -1}
          style={{ top: start - scrollMargin }}
        >
          {bookmarks[index] && <BookmarkRow bookmark={bookmarks[index]} />}
        </li>
      ))}
    </ul>
  );
}

const Loading = (): ReactNode => (
  <div className={classes.loading}>
    <Loader size="sm" role="img" aria-label="Loading bookmarks" />
  </div>
);

export function BookmarkList({ view, whenEmpty }: { view: LibraryView; whenEmpty: ReactNode }): ReactNode {
  const { data, error, hasNextPage, isFetching, isPlaceholderData, isFetchNextPageError, fetchNextPage, refetch } =
    useBookmarkPages(view);
  const expected = useStore(expectedBookmarks);
  const bookmarks = useMemo(() => {
    // By id, since a row whose rating or title has changed can come again on a later page.
    const byId = new Map(
      data?.pages.flatMap(({ items }) => items.map((item) => [item.id, expected.get(item.id) ?? item])),
    );
    return [...byId.values()].filter(({ deleted_at }) => deleted_at === null);
  }, [data, expected]);

  if (!data && error) return <LoadFailure title="Your bookmarks did not load" error={error} retry={refetch} />;
  if (!data || (isPlaceholderData && bookmarks.length === 0)) return <Loading />;
  if (bookmarks.length === 0 && !hasNextPage) return whenEmpty;

  const canLoad = hasNextPage && !isFetching && !isFetchNextPageError;
  return (
    <>
      <VirtualRows bookmarks={bookmarks} complete={!hasNextPage} loadMore={canLoad ? fetchNextPage : undefined} />
      {isFetchNextPageError && (
        <Group justify="center" py="md">
          <FormError error={error} />
          <Button variant="default" loading={isFetching} onClick={() => void fetchNextPage()}>
            Try again
          </Button>
        </Group>
      )}
      {hasNextPage && !isFetchNextPageError && <Loading />}
    </>
  );
}
