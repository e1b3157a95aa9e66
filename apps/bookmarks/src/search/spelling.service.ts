import { fold, parseQuery, queryFor, type SearchQuery, type Term, wantedTerms } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { distance } from 'fastest-levenshtein';
import { Summaries } from '../library/summary/summaries.ts';
import type { Summary } from '../library/summary/summary.ts';
import { type Steps, turns } from '../library/turns.ts';
import { WORD } from '../library/words.ts';
import { SearchService } from './search.service.ts';

const MAX_CORRECTED_TERMS = 6;
const WORDS_PER_STEP = 4_000;

const letters = (word: string): string => Array.from(word).toSorted().join('');

/** Two swapped letters are one slip of the hand, not two. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && letters(a) === letters(b) ? 1 : edits;
}

/** The candidate with the fewest slips, and of those the most used. */
function* nearest(
  typed: string,
  candidates: Iterable<[string, number]>,
  form = (word: string): string => word,
): Steps<string | undefined> {
  if (typed.length < 3) return undefined;
  let best = { word: undefined as string | undefined, slips: typed.length < 6 ? 1 : 2, count: 0 };
  let seen = 0;
  for (const [word, count] of candidates) {
    if (++seen % WORDS_PER_STEP === 0) yield;
    if (Math.abs(word.length - typed.length) > best.slips) continue;
    const slips = slipsBetween(typed, form(word));
    if (slips < best.slips || (slips === best.slips && count > best.count)) best = { word, slips, count };
  }
  return best.word;
}

function* correct(term: Term, summary: Summary): Steps<string | undefined> {
  if (term.kind === 'tag' && summary.spellingOf(term.name) === undefined) {
    const tags = summary.tags().map(({ name, count }): [string, number] => [name, count]);
    const name = yield* nearest(fold(term.name), tags, fold);
    return name && queryFor.tag(name);
  }
  if (term.kind !== 'text') return undefined;
  const unknown = term.text.match(WORD)?.find((word) => summary.wordsMatching(word).next().done);
  const word = unknown && (yield* nearest(unknown, summary.vocabulary()));
  return word && queryFor.text(term.text.replace(unknown, word));
}

@Injectable()
export class SpellingService {
  constructor(
    private readonly search: SearchService,
    private readonly summaries: Summaries,
  ) {}

  /** The query with its unknown words and tags respelled from the user's own library, if that finds something. */
  async suggest(profileId: string, { q, tz }: SearchQuery, signal?: AbortSignal): Promise<string | undefined> {
    const summary = await this.summaries.current(profileId);
    let suggestion = q;
    // From the end, so that the spans before stay where they are.
    for (const term of wantedTerms(parseQuery(q)).slice(0, MAX_CORRECTED_TERMS).toReversed()) {
      const corrected = await turns.run(profileId, correct(term, summary), signal);
      if (corrected) suggestion = suggestion.slice(0, term.span[0]) + corrected + suggestion.slice(term.span[1]);
    }
    if (suggestion === q) return undefined;
    const { records } = await this.search.list(profileId, { q: suggestion, tz, sort: 'newest', limit: 1 }, { signal });
    return records.length > 0 ? suggestion : undefined;
  }
}
