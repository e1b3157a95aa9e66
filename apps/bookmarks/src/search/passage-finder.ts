import { fold } from '@dogear/shared/contracts';
import { escapeRegex } from '../escape-regex.ts';
import { inRow, pageTokens } from '../library/page-index.ts';

const BEFORE = 60;
const AFTER = 140;
/** Folding is the cost, so a text is folded a stretch at a time, and only up to its first match. */
const STRETCH = 2_000;
const PRECISION = 8;
const MAX_TRIES = 20;
/** How far an end of the passage moves to avoid cutting a word. */
const SLACK = 20;

function excerpt(text: string, start: number, end: number): string {
  const [from, to] = [Math.max(0, start - BEFORE), end + AFTER];
  let passage = text.slice(from, to);
  if (from > 0) passage = `…${passage.replace(new RegExp(`^\\S{0,${SLACK}}\\s+|^\\p{Cs}`, 'u'), '')}`;
  if (to < text.length) passage = `${passage.replace(new RegExp(`\\s+\\S{0,${SLACK}}$|\\p{Cs}$`, 'u'), '')}…`;
  return passage.replace(/\s+/g, ' ').trim();
}

/** Makes a function that gives the words around a place where a page has a folded text, as the index sees it. */
export function passageFinder(sought: string): (text: string) => string | undefined {
  const row = inRow(pageTokens(sought));
  const [hint = ''] = (sought.match(/[a-z\d]+|\S/gu) ?? []).toSorted((a, b) => b.length - a.length);
  const asTyped = new RegExp(escapeRegex(sought), 'gi');
  const overlap = sought.length * 3 + SLACK;

  return (text) => {
    const holds = (from: number, to: number): boolean => {
      // A word that the stretch cuts must not pass for a whole one, so it is read with what follows or precedes.
      const [before, after] = [
        /\S*$/.exec(text.slice(Math.max(0, from - SLACK), from)),
        /^\S*/.exec(text.slice(to, to + SLACK)),
      ];
      const folded = fold(`${before?.[0]}${text.slice(from, to)}${after?.[0]}`);
      return folded.includes(hint) && inRow(pageTokens(folded)).includes(row);
    };
    // Most pages spell it as it was typed, which is found with next to no folding.
    let tries = 0;
    for (const { index } of text.matchAll(asTyped)) {
      if (holds(index, index + sought.length)) return excerpt(text, index, index + sought.length);
      if (++tries === MAX_TRIES) break;
    }
    for (let from = 0; from < text.length; from += STRETCH) {
      let [short, end] = [from, Math.min(text.length, from + STRETCH + overlap)];
      if (!holds(from, end)) continue;
      // Folding changes lengths, so the match's end in the text itself is found by halving.
      while (end - short > PRECISION) {
        const middle = (short + end) >> 1;
        if (holds(Math.max(from, short - overlap), middle)) end = middle;
        else short = middle;
      }
      return excerpt(text, end - sought.length, end);
    }
    return undefined;
  };
}
