import { Button, Group, Loader } from '@mantine/core';
import { parseQuery, soughtTexts } from '@dogear/shared/contracts';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { LibraryView } from '../../../lib/library-view.ts';
import { useStore } from '../../../lib/store.ts';
import { FormError } from '../../../ui/callout.tsx';
import { LoadFailure } from '../../../ui/notice.tsx';
import { expectedBookmarks } from '../api/optimistic.ts';
import { useBookmarkPages } from '../api/queries.ts';
import type { Place } from '../places.ts';
import { clearSelection, listed } from '../selection.ts';
import { isOnShelf, shelfOf } from '../shelf.ts';
import classes from './bookmark-list.module.css';
import { rowsNeededFor, useVisit } from './use-place.ts';
import { VirtualRows } from './virtual-rows.tsx';

const Loading = (): ReactNode => (
  <div className={classes.loading}>
    <Loader size="sm" role="img" aria-label="Loading bookmarks" />
  </div>
);

export function BookmarkList({ view, whenEmpty }: { view: LibraryView; whenEmpty: ReactNode }): ReactNode {
  const { data, error, hasNextPage, isFetching, isPlaceholderData, isFetchNextPageError, fetchNextPage, refetch } =
    useBookmarkPages(view);
  const expected = useStore(expectedBookmarks);
  // Rows keep the marks of the search that found them, which spares rendering them again just before they go.
  const [answered, setAnswered] = useState(view.q);
  if (!isPlaceholderData && answered !== view.q) setAnswered(view.q);
  const sought = useMemo(() => soughtTexts(parseQuery(answered)), [answered]);
  const shelf = useMemo(() => shelfOf(parseQuery(view.q)), [view.q]);
  const bookmarks = useMemo(() => {
    // By id, since a row whose rating or title has changed can come again on a later page.
    const byId = new Map(
      data?.pages.flatMap(({ items }) => items.map((item) => [item.id, expected.get(item.id) ?? item])),
    );
    return [...byId.values()].filter((bookmark) => isOnShelf(bookmark, shelf));
  }, [data, expected, shelf]);

  useLayoutEffect(() => listed.set(bookmarks), [bookmarks]);
  useEffect(() => clearSelection, [view.q]);

  const visit = useVisit(view);
  const canLoad = hasNextPage && !isFetching && !isFetchNextPageError;
  // On the way back to a place far down, the rows wait until it is loaded.
  const [reached, setReached] = useState<Place>();
  const isReturning = visit.returnTo !== undefined && visit.returnTo !== reached;
  const isShort = hasNextPage && !isFetchNextPageError && bookmarks.length < rowsNeededFor(visit.returnTo);
  if (isReturning && data && !isPlaceholderData && !isShort) setReached(visit.returnTo);
  useEffect(() => {
    if (isReturning && canLoad) void fetchNextPage();
  }, [isReturning, canLoad, data, fetchNextPage]);

  if (!data && error) return <LoadFailure title="Your bookmarks did not load" error={error} retry={refetch} />;
  if (!data || isReturning || (isPlaceholderData && bookmarks.length === 0)) return <Loading />;
  if (bookmarks.length === 0 && !hasNextPage) return whenEmpty;

  return (
    <>
      {shelf === 'trash' && <p className={classes.note}>Bookmarks here are deleted for good after 30 days.</p>}
      <VirtualRows
        q={view.q}
        visit={visit}
        sought={sought}
        bookmarks={bookmarks}
        complete={!hasNextPage}
        outdated={isPlaceholderData}
        loadMore={canLoad ? fetchNextPage : undefined}
      />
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
