import { listed } from '../bookmarks/selection.ts';
import { pause } from './pause.ts';

const ROWS = 'main li[data-index]';

interface Place {
  id: string | undefined;
  index: number;
  box: DOMRect;
}

function placesOnScreen(): Place[] {
  return [...document.querySelectorAll<HTMLElement>(ROWS)]
    .map((row) => ({ index: Number(row.dataset.index), box: row.getBoundingClientRect() }))
    .filter(({ box }) => box.top >= 0 && box.top < window.innerHeight)
    .map((place) => ({ ...place, id: listed.get()[place.index]?.id }));
}

/** Goes by the first of the rows that is still listed. What was `scrolled` since is the reader's doing, and stays. */
function returnTo(places: Place[], scrolled: number): void {
  for (const { id, index: before, box } of places) {
    const index = listed.get().findIndex((bookmark) => bookmark.id === id);
    if (index < 0) continue;
    const offset = (): number | undefined => {
      const row = document.querySelector(`${ROWS}[data-index="${index}"]`);
      return row ? row.getBoundingClientRect().top - (box.top - scrolled) : undefined;
    };
    const exact = offset();
    window.scrollBy(0, exact ?? (index - before) * box.height);
    // A row that was pushed out of the page can be measured once it is drawn again.
    if (exact === undefined)
      requestAnimationFrame(() => requestAnimationFrame(() => window.scrollBy(0, offset() ?? 0)));
    return;
  }
}

/** Runs a change of the cached list, and scrolls so that what was being read stays where it was. */
export async function keepingPlace(change: () => unknown): Promise<void> {
  await change();
  // At the top, new rows should come into view.
  const { scrollY } = window;
  if (scrollY === 0) return;
  // The cache tells React in a later task, so these are still the old rows.
  const places = placesOnScreen();
  const stop = listed.subscribe(() => returnTo(places, window.scrollY - scrollY));
  await pause(0);
  stop();
}
