import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useEffectEvent, useRef } from 'react';
import { useLocation } from 'react-router';
import * as z from 'zod';
import { createStore, useStore } from './store.ts';

/** A way to close each panel, drawer or dialog that is open. */
const overlays = createStore<readonly (() => void)[]>([]);

/** `key` is the router's name for an entry of the history. A spare entry is a copy of the one before it. */
const entrySchema = z.looseObject({ key: z.string().optional(), spare: z.boolean().optional() }).catch({});
const currentEntry = (): z.output<typeof entrySchema> => entrySchema.parse(history.state);

/** Lets Back close what lies over the page, as it does in a phone's own apps. */
export function useBackToClose(isOpen: boolean, onClose: () => void): void {
  const closeLatest = useEffectEvent(onClose);
  useEffect(() => {
    if (!isOpen) return undefined;
    const close = (): void => closeLatest();
    overlays.set([...overlays.get(), close]);
    return () => overlays.set(overlays.get().filter((other) => other !== close));
  }, [isOpen]);
}

/**
 * Gives Back a spare entry to use up while an overlay is open. If the overlay is closed otherwise, the entry stays and
 * is stepped over later: going back at once would race with a link that was followed from the overlay.
 */
export function useOverlayHistory(): void {
  const isCovered = useStore(overlays).length > 0;
  const { key } = useLocation();
  const last = useRef(currentEntry());

  useEffect(() => {
    if (isCovered && !currentEntry().spare) history.pushState({ ...currentEntry(), spare: true }, '');
    last.current = currentEntry();
  }, [isCovered, key]);

  useWindowEvent('popstate', () => {
    const [from, to] = [last.current, currentEntry()];
    last.current = to;
    if (overlays.get().length > 0) for (const close of overlays.get()) close();
    else if (from.key === to.key && from.spare !== to.spare) history.go(to.spare ? 1 : -1);
  });
}
