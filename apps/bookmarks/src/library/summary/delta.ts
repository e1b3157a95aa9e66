import { facet, talliesOf } from '../facets.ts';
import { indexedFacetsOf, type IndexEntry } from '../index-entry.ts';
import { WordCounts } from './word-counts.ts';

/** Changes to a summary's counts. A summary is the sum of its library's deltas. */
export interface Delta {
  /** Each word is followed by a space. */
  words: string;
  wordChanges: number[];
  /** A tag's facet comes with its spelling. */
  facets: [line: string, change: number, spelling?: string][];
}

export const emptyDelta = (): Delta => ({ words: '', wordChanges: [], facets: [] });

function add(counts: Map<string, number>, keys: readonly string[], change: number): void {
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + change);
}

function wordChangesBetween(before: readonly IndexEntry[], after: readonly IndexEntry[]): [string, number[]] {
  const counts = new WordCounts();
  counts.addEach(before.map(({ words }) => words).join(' '), -1);
  counts.addEach(after.map(({ words }) => words).join(' '), 1);
  return counts.toList();
}

export function deltaBetween(before: readonly IndexEntry[], after: readonly IndexEntry[]): Delta {
  const facets = new Map<string, number>();
  const spellings = new Map<string, string>();
  const count = (entry: IndexEntry, change: number): void => {
    add(facets, indexedFacetsOf(entry), change);
    add(facets, talliesOf(entry.record), change);
  };
  for (const entry of before) count(entry, -1);
  for (const entry of after) {
    count(entry, 1);
    if (entry.shelf === 'live') for (const tag of entry.record.tags) spellings.set(facet.tag(tag), tag);
  }

  const [words, wordChanges] = wordChangesBetween(before, after);
  const delta: Delta = { words, wordChanges, facets: [] };
  for (const [line, change] of facets) {
    const spelling = spellings.get(line);
    if (spelling !== undefined) delta.facets.push([line, change, spelling]);
    else if (change !== 0) delta.facets.push([line, change]);
  }
  return delta;
}
