import { pause } from './pause.ts';

const ROWS = 'main li[data-index]';

/** Runs a change of the virtual list, and scrolls so that what was being read stays where it was. */
export async function keepingPlace(shownIds: () => string[], change: () => Promise<unknown>): Promise<void> {
  const before = shownIds();
  await change();
  // At the top, new rows should come into view.
  if (window.scrollY === 0) return;

  // The cache tells React in a later task, so these are still the old rows.
  const after = shownIds();
  const [anchor] = [...document.querySelectorAll<HTMLElement>(ROWS)].flatMap((row) => {
    const { top, height } = row.getBoundingClientRect();
    const from = Number(row.dataset.index);
    const to = after.indexOf(before[from] ?? '');
    return top < 0 || to < 0 ? [] : [{ top, height, from, to }];
  });
  if (!anchor || anchor.from === anchor.to) return;

  const offset = (): number | undefined => {
    const row = document.querySelector(`${ROWS}[data-index="${anchor.to}"]`);
    return row ? row.getBoundingClientRect().top - anchor.top : undefined;
  };
  await pause(0);
  const exact = offset();
  window.scrollBy(0, exact ?? (anchor.to - anchor.from) * anchor.height);
  if (exact !== undefined) return;
  // The row had been pushed out of the page, and can be measured once it is drawn again.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  window.scrollBy(0, offset() ?? 0);
}
