import type { Bookmark } from '@dogear/shared/client';
import { defaultRangeExtractor, type Range, useWindowVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useCallback, useDeferredValue, useEffect, useState } from 'react';
import { useStore } from '../../../lib/store.ts';
import { selection } from '../selection.ts';
import classes from './bookmark-list.module.css';
import { BookmarkRow } from './bookmark-row.tsx';
import { usePlace, type Visit } from './use-place.ts';
import { useRowFocus } from './use-row-focus.ts';
import { useRowKeys } from './use-row-keys.ts';

const ROW_HEIGHT = 61;
const ROWS_AHEAD = 40;
const ROWS_OFF_SCREEN = 10;

interface RowsProps {
  q: string;
  visit: Visit;
  sought: readonly string[];
  bookmarks: Bookmark[];
  complete: boolean;
  /** The rows are still those of the search before. */
  outdated: boolean;
  /** Absent while there is nothing more to ask for. */
  loadMore: (() => unknown) | undefined;
}

/** Only the rows near the screen are in the page, however many are loaded, and the one that has the focus. */
export function VirtualRows({ q, visit, sought, bookmarks, complete, outdated, loadMore }: RowsProps): ReactNode {
  const [list, setList] = useState<HTMLElement | null>(null);
  const chosen = useStore(selection);
  const focus = useRowFocus(list, bookmarks, q);
  const kept = focus.index;
  useRowKeys(focus);

  // New results are painted before the rows off the screen are rendered.
  const isFresh = useDeferredValue(sought) !== sought;
  const scrollMargin = list?.offsetTop ?? 0;
  // oxlint-disable-next-line react/incompatible-library -- about the React Compiler, which this app does not use
  const virtualizer = useWindowVirtualizer({
    count: bookmarks.length,
    estimateSize: () => ROW_HEIGHT,
    getItemKey: useCallback((index: number) => bookmarks[index]?.id ?? index, [bookmarks]),
    rangeExtractor: useCallback(
      (range: Range) => {
        const near = defaultRangeExtractor(range);
        return kept === undefined || near.includes(kept) ? near : [...near, kept].toSorted((a, b) => a - b);
      },
      [kept],
    ),
    overscan: isFresh ? 0 : ROWS_OFF_SCREEN,
    scrollMargin,
  });
  const rows = virtualizer.getVirtualItems();
  usePlace(visit, virtualizer, bookmarks);
  const nearEnd = (virtualizer.range?.endIndex ?? 0) >= bookmarks.length - ROWS_AHEAD;

  useEffect(() => {
    if (nearEnd) loadMore?.();
  }, [nearEnd, loadMore]);

  return (
    <ul
      ref={setList}
      className={classes.list}
      aria-label="Bookmarks"
      aria-busy={outdated}
      style={{ height: virtualizer.getTotalSize() }}
    >
      {rows.map(({ key, index, start }) => {
        const bookmark = bookmarks[index];
        return (
          <li
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={complete ? bookmarks.length : -1}
            style={{ top: start - scrollMargin }}
            onFocus={() => focus.remember(index)}
          >
            {bookmark && <BookmarkRow bookmark={bookmark} sought={sought} selected={chosen.ids.has(bookmark.id)} />}
          </li>
        );
      })}
    </ul>
  );
}
