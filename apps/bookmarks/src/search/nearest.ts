import { distance } from 'fastest-levenshtein';
import type { Steps } from '../library/turns.ts';

const WORDS_PER_STEP = 4_000;

const letters = (word: string): string => Array.from(word).toSorted().join('');

/** How many slips of the hand still leave a word recognisable. */
export const slipsAllowedIn = ({ length }: string): number => (length < 3 ? 0 : length < 6 ? 1 : 2);

/** Two swapped letters are one slip, not two. Past `most`, the number is not exact. */
export function slipsBetween(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  const edits = distance(a, b);
  return edits === 2 && letters(a) === letters(b) ? 1 : edits;
}

/** The word with the fewest slips, and of those the most used. */
export function* nearestWord(typed: string, candidates: Iterable<[string, number]>): Steps<string | undefined> {
  let best = { word: undefined as string | undefined, slips: slipsAllowedIn(typed), count: 0 };
  if (best.slips === 0) return undefined;
  let seen = 0;
  for (const [word, count] of candidates) {
    if (++seen % WORDS_PER_STEP === 0) yield;
    const slips = slipsBetween(typed, word, best.slips);
    if (slips < best.slips || (slips === best.slips && count > best.count)) best = { word, slips, count };
  }
  return best.word;
}
