import * as z from 'zod';

const SETTING = 'dogear.places';
const MOST_KEPT = 100;

/** The row at the top of the window, and how many of its pixels are above the edge. */
const placeSchema = z.object({ id: z.string(), index: z.number(), offset: z.number() });
export type Place = z.infer<typeof placeSchema>;

function beforeReload(): [string, Place][] {
  const [load] = performance.getEntriesByType('navigation');
  // The router gives every address that is opened anew the same key, so an older place would pass for its own.
  if (load instanceof PerformanceNavigationTiming && load.type === 'navigate') return [];
  try {
    return z.array(z.tuple([z.string(), placeSchema])).parse(JSON.parse(sessionStorage.getItem(SETTING) ?? '[]'));
  } catch {
    return [];
  }
}

/** Where the list stood in each entry of the history. The browser knows only pixels, of rows that are not loaded yet. */
export const places = new Map(beforeReload());

addEventListener('pagehide', () => {
  try {
    sessionStorage.setItem(SETTING, JSON.stringify([...places].slice(-MOST_KEPT)));
  } catch {
    // With storage blocked, a reload starts at the top.
  }
});
