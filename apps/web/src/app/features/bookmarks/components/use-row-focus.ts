import type { Bookmark } from '@dogear/shared/client';
import { useLayoutEffect, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';

export interface RowFocus {
  /** The row that last had the focus, or the one that took its place. It must stay in the page. */
  index: number | undefined;
  remember: (index: number) => void;
  move: (step: 1 | -1) => void;
  /** The bookmark whose row has the focus right now. */
  focused: () => Bookmark | undefined;
}

interface Place {
  q: string;
  id: string | undefined;
  index: number;
}

const rowAt = (list: HTMLElement | null, index: number | undefined): HTMLElement | null | undefined =>
  list?.querySelector<HTMLElement>(`[data-index="${index}"]`);

const focusTitle = (row: HTMLElement | null | undefined): void =>
  row?.querySelector<HTMLElement>('[data-title]')?.focus({ preventScroll: true });

function isInView(row: Element): boolean {
  const { top, bottom } = row.getBoundingClientRect();
  const covered = document.querySelector('[data-list-bar]')?.getBoundingClientRect().bottom ?? 0;
  return (top + bottom) / 2 > Math.max(covered, 0) && top < window.innerHeight;
}

/** Moves the browser's own focus through the rows, so that a screen reader follows and Tab goes on from there. */
export function useRowFocus(list: HTMLElement | null, bookmarks: readonly Bookmark[], q: string): RowFocus {
  const [last, setLast] = useState<Place>();
  const place = last?.q === q ? last : undefined;
  const index = useMemo(() => {
    if (!place || bookmarks.length === 0) return undefined;
    if (bookmarks[place.index]?.id === place.id) return place.index;
    const moved = bookmarks.findIndex(({ id }) => id === place.id);
    return moved >= 0 ? moved : Math.min(place.index, bookmarks.length - 1);
  }, [bookmarks, place]);

  // A row that goes would take the keyboard's place in the list with it.
  const heir = index !== undefined && bookmarks[index]?.id !== place?.id ? index : undefined;
  useLayoutEffect(() => {
    if (heir !== undefined && document.activeElement === document.body) focusTitle(rowAt(list, heir));
  }, [heir, list, place]);

  const remember = (at: number): void => setLast({ q, id: bookmarks[at]?.id, index: at });
  const hasFocus = (): boolean => Boolean(rowAt(list, index)?.contains(document.activeElement));

  function nextIndex(step: number): number {
    const row = rowAt(list, index);
    if (row && index !== undefined && isInView(row)) return hasFocus() ? index + step : index;
    // After scrolling by other means, the keys go on from what is on screen.
    return Number([...(list?.children ?? [])].find(isInView)?.getAttribute('data-index') ?? 0);
  }

  function move(step: number): void {
    const to = Math.min(Math.max(nextIndex(step), 0), bookmarks.length - 1);
    flushSync(() => remember(to));
    focusTitle(rowAt(list, to));
    rowAt(list, to)?.scrollIntoView({ block: 'nearest' });
  }

  return { index, remember, move, focused: () => (index !== undefined && hasFocus() ? bookmarks[index] : undefined) };
}
