import { type Condition, intersection, type Lookup, NONE } from '../library/condition.ts';
import type { Summary } from '../library/summary/summary.ts';
import { SURE_LENGTH, WORD } from '../text/words.ts';

/** With more index terms than this, reading the bookmarks themselves is the cheaper way. */
const MAX_TERMS = 200;
const MAX_PIECES = 6;

/** Undefined if there are too many terms. */
export function lookupOf(counts: Iterable<[term: string, count: number]>): Lookup | undefined {
  const lookup: Lookup = { kind: 'terms', terms: [], estimate: 0 };
  for (const [term, count] of counts) {
    if (lookup.terms.push(term) > MAX_TERMS) return undefined;
    lookup.estimate += count;
  }
  return lookup;
}

/** For each word-like piece of the text, what a bookmark's word must look like. A line break marks a word's edge. */
function patternsOf(text: string): string[] {
  return Array.from(text.matchAll(WORD), ({ 0: piece, index }) => {
    const start = index > 0 ? '\n' : '';
    const characters = Array.from(piece);
    if (characters.length > SURE_LENGTH) return start + characters.slice(0, SURE_LENGTH).join('');
    return start + piece + (index + piece.length < text.length ? '\n' : '');
  });
}

/** Finds folded text anywhere in a field, through the library's words that contain it. */
export function textCondition(text: string, field: 'text' | 'headline', summary: Summary): Condition {
  const patterns = patternsOf(text).toSorted((a, b) => b.length - a.length);
  const lookup = intersection(
    patterns.slice(0, MAX_PIECES).flatMap((pattern) => lookupOf(summary.wordsMatching(pattern)) ?? []),
  );
  if (lookup?.estimate === 0) return NONE;
  const exact = field === 'text' && patterns[0] === text;
  return { kind: 'contains', field, text, narrowing: lookup && { lookup, exact } };
}
