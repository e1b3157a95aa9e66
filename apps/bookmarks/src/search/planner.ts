import type { Query, State, Term } from '@dogear/shared/contracts';
import { ALL, and, type Condition, type Narrowing, NONE, not, or } from '../library/condition.ts';
import { DEAD_FACETS, facet, pathsMeantBy } from '../library/facets.ts';
import type { SearchTexts, Shelf } from '../library/index-entry.ts';
import type { Summary } from '../library/summary/summary.ts';
import type { Steps } from '../library/turns.ts';
import type { PageHits } from './page-hits.ts';
import { TermIndex } from './term-index.ts';

/**
 * Where words are sought. `public` finds nothing by its notes or its page, and nothing in the trash, so that results
 * reveal none of those. An unwanted word still counts everywhere, so a visitor gets at most what the owner finds.
 */
export type Reach = 'everything' | 'public';

/** Which of a query's texts also count when they are on the page. */
export type Pages = 'none' | 'unwanted' | 'all';

interface Reading {
  pages: Pages;
  /** The condition need only be right for these bookmarks. */
  among?: readonly number[];
}

const RATINGS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function contains(field: keyof SearchTexts, text: string, narrowing: Narrowing | undefined): Condition {
  return narrowing?.lookup.estimate === 0 ? NONE : { kind: 'contains', field, text, narrowing };
}

/** Turns one query into a condition on one shelf. */
export class Planner {
  /** The trash is not indexed. */
  private readonly index: TermIndex | undefined;
  /** Each term is looked up once, however many conditions are made of the query. */
  private readonly terms = new Map<Query, Condition>();

  constructor(
    readonly shelf: Shelf,
    summary: Summary,
    private readonly hits: PageHits,
    private readonly reach: Reach,
  ) {
    this.index = shelf === 'live' ? new TermIndex(summary) : undefined;
  }

  /** Looks the terms up beforehand, one in each step. */
  *lookUp(query: Query, isWanted = true): Steps<void> {
    if (query.kind === 'not') return yield* this.lookUp(query.part, !isWanted);
    if (!('parts' in query)) return void this.own(query, isWanted);
    for (const part of query.parts) {
      yield* this.lookUp(part, isWanted);
      yield;
    }
  }

  condition(query: Query, reading: Reading, isWanted = true): Condition {
    if (query.kind === 'not') return not(this.condition(query.part, reading, !isWanted));
    if ('parts' in query)
      return (query.kind === 'and' ? and : or)(query.parts.map((p) => this.condition(p, reading, isWanted)));
    return or([this.own(query, isWanted), this.onPage(query, reading)]);
  }

  /** Splits the matches by how many of the texts their title and tags hold: all, some, or none. */
  tiers(matches: Condition, texts: readonly string[]): Condition[] {
    if (texts.length === 0) return [matches];
    const inHeadline = texts.map((text) => {
      const narrowing = this.index?.forText(text);
      return contains('headline', text, narrowing && { ...narrowing, exact: false });
    });
    const [all, any] = [and(inHeadline), or(inHeadline)];
    const some = texts.length > 1 ? and([any, not(all)]) : NONE;
    return [all, some, not(any)].map((tier) => and([matches, tier]));
  }

  anyInHeadline(texts: readonly string[]): Condition {
    return or(texts.map((text) => contains('headline', text, undefined)));
  }

  private own(term: Query & Term, isWanted: boolean): Condition {
    const own = this.terms.get(term) ?? this.term(term, isWanted);
    this.terms.set(term, own);
    return own;
  }

  private onPage(term: Query, { pages, among }: Reading): Condition {
    const hit = this.hits.get(term);
    if (!hit || pages === 'none' || (pages === 'unwanted' && hit.isWanted)) return NONE;
    const ids = among ? among.filter((id) => hit.ids.has(id)) : [...hit.ids];
    if (ids.length === 0) return NONE;
    // The index knows a copy before its bookmark does.
    const hasCopy = among ? this.has(facet.copy) : contains('facets', `\n${facet.copy}\n`, undefined);
    return ids.length === among?.length ? hasCopy : and([{ kind: 'ids', ids }, hasCopy]);
  }

  private text(text: string, isWanted: boolean): Condition {
    const narrowing = this.index?.forText(text);
    if (this.reach === 'everything' || !isWanted) return contains('text', text, narrowing);
    const test = contains('text', text, narrowing && { ...narrowing, exact: false });
    return test.kind === 'contains' ? { ...test, beforeLastLine: true } : test;
  }

  private term(term: Term, isWanted = true): Condition {
    switch (term.kind) {
      case 'text':
        return this.text(term.text, isWanted);
      case 'tag':
        return this.has(facet.tag(term.name));
      case 'site': {
        const line = facet.site(term.host);
        return contains('facets', line, this.index?.forFacetsLike('.', line));
      }
      case 'folder':
        return or(pathsMeantBy(term.path).map((path) => this.inFolder(path)));
      case 'rating':
        return or(RATINGS.filter((n) => n >= term.min && n <= term.max).map((n) => this.has(facet.rating(n))));
      case 'saved':
        return and([
          term.since === undefined ? ALL : { kind: 'created', since: true, time: term.since },
          term.until === undefined ? ALL : { kind: 'created', since: false, time: term.until },
        ]);
      case 'edited':
        return { kind: 'updated', since: true, time: term.since };
      case 'state':
        return this.state(term.state);
    }
  }

  private state(state: State): Condition {
    if (state === 'trashed') return this.shelf === 'trashed' ? ALL : NONE;
    if (state === 'read') return not(this.has(facet.unread));
    if (state === 'unrated') return not(this.term({ kind: 'rating', min: 0, max: 10 }));
    if (state === 'unread' || state === 'archived' || state === 'untagged') return this.has(facet[state]);
    if (state === 'dead') return or(DEAD_FACETS.map((line) => this.has(line)));
    return this.has(facet.page(state));
  }

  private inFolder(path: string): Condition {
    const line = facet.folder([path]);
    return contains('facets', `\n${line}`, this.index?.forFacetsLike(line, ''));
  }

  private has(line: string): Condition {
    return contains('facets', `\n${line}\n`, this.index?.forFacet(line));
  }
}
