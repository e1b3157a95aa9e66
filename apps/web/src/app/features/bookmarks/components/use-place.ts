import type { Bookmark } from '@dogear/shared/client';
import type { Virtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { useLocation } from 'react-router';
import type { LibraryView } from '../../../lib/library-view.ts';
import { type Place, places } from '../places.ts';

/** So many rows past the old place are loaded too: they fill the window, and new rows may have pushed it down. */
const ROWS_BEYOND = 40;
/** Rows have their real heights only once they are drawn, so the place is aimed at a few times. */
const FRAMES_TO_SETTLE = 4;

export interface Visit {
  /** Names the entry of the history. */
  entry: string;
  /** Where the list stood when that entry was left. */
  returnTo: Place | undefined;
}

/** The place is looked up only when another list comes: the reader and the edit panel leave the list as it is. */
export function useVisit({ q, sort }: LibraryView): Visit {
  const list = `${sort} ${q}`;
  const entry = `${useLocation().key} ${list}`;
  const [arrival, setArrival] = useState({ list, returnTo: places.get(entry) });
  if (arrival.list !== list) setArrival({ list, returnTo: places.get(entry) });
  useLayoutEffect(() => {
    window.scrollTo(0, 0);
  }, [list]);
  useEffect(() => {
    history.scrollRestoration = 'manual';
    return () => void (history.scrollRestoration = 'auto');
  }, []);
  return { entry, returnTo: arrival.returnTo };
}

export const rowsNeededFor = (place: Place | undefined): number => (place ? place.index + ROWS_BEYOND : 0);

/** Scrolls to where the list stood, and from then on notes where it stands. */
export function usePlace(
  { entry, returnTo }: Visit,
  virtualizer: Virtualizer<Window, Element>,
  bookmarks: readonly Bookmark[],
): void {
  const note = useEffectEvent(() => {
    const row = virtualizer.getVirtualItemForOffset(window.scrollY);
    places.delete(entry);
    if (!row || window.scrollY === 0) return;
    places.set(entry, { id: String(row.key), index: row.index, offset: window.scrollY - row.start });
  });

  const aimAt = useEffectEvent(({ id, index, offset }: Place) => {
    const moved = bookmarks.findIndex((bookmark) => bookmark.id === id);
    const row = virtualizer.measurementsCache[moved >= 0 ? moved : Math.min(index, bookmarks.length - 1)];
    if (row) window.scrollTo(0, row.start + offset);
  });

  useLayoutEffect(() => {
    if (!returnTo) return undefined;
    let frame = 0;
    const aim = (framesLeft: number): void => {
      aimAt(returnTo);
      if (framesLeft > 0) frame = requestAnimationFrame(() => aim(framesLeft - 1));
    };
    aim(FRAMES_TO_SETTLE);
    return () => cancelAnimationFrame(frame);
  }, [returnTo]);

  useEffect(() => note(), [entry]);
  // A layout effect, so that the scrolling of the next page is never taken for this one's.
  useLayoutEffect(() => {
    const onScroll = (): void => note();
    addEventListener('scroll', onScroll, { passive: true });
    return () => removeEventListener('scroll', onScroll);
  }, []);
}
