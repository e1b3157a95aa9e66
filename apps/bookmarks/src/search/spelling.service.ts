import {
  parseQuery,
  queryFor,
  type SearchQuery,
  searchTextSchema,
  STATES,
  type Term,
  wantedTerms,
} from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { Summaries } from '../library/summary/summaries.ts';
import type { Summary } from '../library/summary/summary.ts';
import { type Steps, turns } from '../library/turns.ts';
import { WORD } from '../library/words.ts';
import { correctName } from './near-names.ts';
import { nearestWord } from './nearest.ts';
import { SearchService } from './search.service.ts';

const MAX_CORRECTED_TERMS = 6;

/** What other programs call these operators. Here such a term is text. */
const OPERATOR_FOR = new Map(
  Object.entries({
    tag: ['tags', 'label'],
    folder: ['folders', 'in', 'collection', 'list'],
    site: ['sites', 'domain', 'host'],
  }).flatMap(([operator, others]) => others.map((other) => [other, operator])),
);

/** Given a term, and the query from its start to its end, gives a new end for the query. */
type Corrector = (term: Term, typed: string, rest: string, summary: Summary) => Steps<string | undefined>;

const correctFilter: Corrector = function* (term, typed, rest) {
  const [, name = '', value = ''] = (term.kind === 'text' && /^([a-z]+):(.+)/i.exec(typed)) || [];
  const operator = OPERATOR_FOR.get(name.toLowerCase());
  if (operator) return (operator === 'tag' && !value.startsWith('"') ? '#' : `${operator}:`) + value + rest;
  if (name.toLowerCase() !== 'is') return undefined;
  const state = yield* nearestWord(
    value.toLowerCase(),
    STATES.map((each) => [each, 1]),
  );
  return state && `is:${state}${rest}`;
};

const correctNamed: Corrector = function* (term, _typed, rest, summary) {
  if (term.kind !== 'tag' && term.kind !== 'folder' && term.kind !== 'site') return undefined;
  const correction = yield* correctName(term, rest, summary);
  return correction && correction.text + rest.slice(correction.extraLength);
};

const correctWord: Corrector = function* (term, _typed, rest, summary) {
  if (term.kind !== 'text') return undefined;
  const unknown = term.text.match(WORD)?.find((word) => summary.wordsMatching(word).next().done);
  const word = unknown && (yield* nearestWord(unknown, summary.vocabulary()));
  return word && queryFor.text(term.text.replace(unknown, word)) + rest;
};

function* respell(q: string, summary: Summary): Steps<string> {
  let respelled = q;
  // In this order, since a filter may turn out to hold a name, and a name to take in the words after it.
  for (const correct of [correctFilter, correctNamed, correctWord]) {
    // From the end, so that the spans before stay where they are.
    for (const term of wantedTerms(parseQuery(respelled)).slice(0, MAX_CORRECTED_TERMS).toReversed()) {
      const [start, end] = term.span;
      const corrected = yield* correct(term, respelled.slice(start, end), respelled.slice(end), summary);
      if (corrected) respelled = respelled.slice(0, start) + corrected;
      yield;
    }
  }
  return respelled;
}

@Injectable()
export class SpellingService {
  constructor(
    private readonly search: SearchService,
    private readonly summaries: Summaries,
  ) {}

  /** The query with its unknown words and names respelled from the user's own library, if that finds something. */
  async suggest(profileId: string, { q, tz }: SearchQuery, signal?: AbortSignal): Promise<string | undefined> {
    const summary = await this.summaries.current(profileId);
    const suggestion = await turns.run(profileId, respell(q, summary), signal);
    if (suggestion === q || !searchTextSchema.safeParse(suggestion).success) return undefined;
    const { records } = await this.search.list(profileId, { q: suggestion, tz, sort: 'newest', limit: 1 }, { signal });
    return records.length > 0 ? suggestion : undefined;
  }
}
