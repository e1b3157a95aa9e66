import { facet } from '../facets.ts';
import { type Delta, emptyDelta } from './delta.ts';
import { SPACE, WordCounts } from './word-counts.ts';

const BYTES_PER_FACET = 100;
const CHARACTERS_PER_PART = 64_000;

const bytesOfFacet = (line: string): number => BYTES_PER_FACET + 2 * line.length;
const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;

/**
 * Exact counts of every word and facet in one user's library, as of commit `seq`. They answer the sidebar without a
 * query, and tell a search which index terms to ask for, and how common each is.
 */
export class Summary {
  seq = 0;
  private readonly words = new WordCounts();
  /** Apart, since URLs hold endless numbers, and a search with a letter in it need not scan them. */
  private readonly numbers = new WordCounts();
  private readonly facets = new Map<string, number>();
  private readonly spellings = new Map<string, string>();
  private facetBytes = 0;

  get bytes(): number {
    return this.words.bytes + this.numbers.bytes + this.facetBytes;
  }

  /** What it would take if it were loaded from a snapshot. */
  get usedBytes(): number {
    return this.words.usedBytes + this.numbers.usedBytes + this.facetBytes;
  }

  count(line: string): number {
    return this.facets.get(line) ?? 0;
  }

  /** How the library spells this tag, if any bookmark outside the trash has it. */
  spellingOf(tag: string): string | undefined {
    return this.spellings.get(facet.tag(tag));
  }

  /** The facets and tallies that begin with `prefix`, with their counts. */
  *facetsWith(prefix: string): Generator<[line: string, count: number]> {
    for (const entry of this.facets) if (entry[0].startsWith(prefix)) yield entry;
  }

  tags(): { name: string; count: number }[] {
    return Array.from(this.spellings, ([line, name]) => ({ name, count: this.count(line) }));
  }

  /** Each folder that holds bookmarks itself, and how many. */
  paths(): [path: string[], count: number][] {
    return Array.from(this.facetsWith('['), ([line, count]) => [JSON.parse(line) as string[], count]);
  }

  /** Every word that is no number. */
  vocabulary(): Iterable<[word: string, count: number]> {
    return this.words.entries();
  }

  *wordsMatching(pattern: string): Generator<[word: string, count: number]> {
    yield* this.words.matching(pattern);
    if (/^[\d\n]+$/.test(pattern)) yield* this.numbers.matching(pattern);
  }

  apply({ words, wordChanges, facets }: Delta): void {
    const source = Buffer.from(words);
    let start = 0;
    for (const change of wordChanges) {
      let end = start;
      let isNumber = true;
      for (; end < source.length && source[end] !== SPACE; end++) isNumber &&= isDigit(source[end] ?? 0);
      (isNumber ? this.numbers : this.words).add(source, start, end, change);
      start = end + 1;
    }
    this.words.prepareMatching();
    this.numbers.prepareMatching();
    for (const [line, change, spelling] of facets) {
      const count = this.count(line) + change;
      this.facetBytes += (Number(count > 0) - Number(this.facets.has(line))) * bytesOfFacet(line);
      if (count > 0) {
        this.facets.set(line, count);
        if (spelling !== undefined) this.spellings.set(line, spelling);
      } else {
        this.facets.delete(line);
        this.spellings.delete(line);
      }
    }
  }

  /** Deltas of bounded size that add up to this summary as it is now, whatever is applied while they are read. */
  toParts(): Iterable<Delta> {
    const facets: Delta['facets'] = Array.from(this.facets, ([line, count]) => {
      const spelling = this.spellings.get(line);
      return spelling === undefined ? [line, count] : [line, count, spelling];
    });
    return partsOf([this.words.entries(), this.numbers.entries()], facets);
  }
}

function* partsOf(vocabularies: Iterable<[string, number]>[], facets: Delta['facets']): Generator<Delta> {
  let part = emptyDelta();
  for (const vocabulary of vocabularies) {
    for (const [word, count] of vocabulary) {
      part.words += `${word} `;
      part.wordChanges.push(count);
      if (part.words.length < CHARACTERS_PER_PART) continue;
      yield part;
      part = emptyDelta();
    }
  }
  let characters = 0;
  for (const entry of facets) {
    part.facets.push(entry);
    characters += entry[0].length;
    if (characters < CHARACTERS_PER_PART) continue;
    yield part;
    [part, characters] = [emptyDelta(), 0];
  }
  yield part;
}
