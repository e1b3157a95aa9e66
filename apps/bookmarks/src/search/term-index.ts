import { intersection, type Lookup, type Narrowing } from '../library/condition.ts';
import { termOf } from '../library/facets.ts';
import type { Summary } from '../library/summary/summary.ts';
import { SURE_LENGTH, WORD } from '../library/words.ts';

/** With more index terms than this for one text, reading the bookmarks themselves is the cheaper way. */
const MAX_TERMS = 200;
const MAX_PIECES = 6;
/** For a whole query, since SQLite opens them all in each step. Its further texts are tested on the bookmarks. */
const TERM_BUDGET = 500;

type Counts = Iterable<[term: string, count: number]>;

/** For each word-like piece of the text, what a bookmark's word must look like. A line break marks a word's edge. */
function patternsOf(text: string): string[] {
  return Array.from(text.matchAll(WORD), ({ 0: piece, index }) => {
    const start = index > 0 ? '\n' : '';
    const characters = Array.from(piece);
    if (characters.length > SURE_LENGTH) return start + characters.slice(0, SURE_LENGTH).join('');
    return start + piece + (index + piece.length < text.length ? '\n' : '');
  });
}

/** Finds in a library's summary the index terms that stand for the parts of one query. */
export class TermIndex {
  private terms = TERM_BUDGET;
  private readonly words = new Map<string, Lookup | undefined>();

  constructor(private readonly summary: Summary) {}

  /** The library's words that contain a folded text, or each of its pieces. */
  forText(text: string): Narrowing | undefined {
    const patterns = patternsOf(text).toSorted((a, b) => b.length - a.length);
    const lookup = intersection(patterns.slice(0, MAX_PIECES).flatMap((pattern) => this.wordsLike(pattern) ?? []));
    return lookup && { lookup, exact: patterns[0] === text };
  }

  forFacet(line: string): Narrowing | undefined {
    return this.facetLookup([[line, this.summary.count(line)]]);
  }

  /** The facets with this start and end, of which a bookmark may have at most one. */
  forFacetsLike(start: string, end: string): Narrowing | undefined {
    return this.facetLookup([...this.summary.facetsWith(start)].filter(([line]) => line.endsWith(end)));
  }

  private wordsLike(pattern: string): Lookup | undefined {
    if (!this.words.has(pattern)) this.words.set(pattern, this.lookupOf(this.summary.wordsMatching(pattern)));
    return this.words.get(pattern);
  }

  private facetLookup(counts: [line: string, count: number][]): Narrowing | undefined {
    if (counts.length > MAX_TERMS) return undefined;
    const lookup = this.lookupOf(
      counts.map(([line, count]) => [termOf(line), count]),
      true,
    );
    return lookup && { lookup, exact: true };
  }

  private lookupOf(counts: Counts, disjoint = false): Lookup | undefined {
    const terms: string[] = [];
    let estimate = 0;
    for (const [term, count] of counts) {
      if (count > 0 && terms.push(term) > Math.min(MAX_TERMS, this.terms)) return undefined;
      estimate += count;
    }
    this.terms -= terms.length;
    return { kind: 'terms', terms, estimate, disjoint: disjoint || terms.length === 1 };
  }
}
