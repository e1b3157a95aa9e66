import type { Query, State, Term } from '@dogear/shared/contracts';
import { ALL, and, type Condition, type Narrowing, NONE, not, or } from '../library/condition.ts';
import { facet } from '../library/facets.ts';
import type { SearchTexts, Shelf } from '../library/index-entry.ts';
import type { Summary } from '../library/summary/summary.ts';
import { TermIndex } from './term-index.ts';

const RATINGS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function contains(field: keyof SearchTexts, text: string, narrowing: Narrowing | undefined): Condition {
  return narrowing?.lookup.estimate === 0 ? NONE : { kind: 'contains', field, text, narrowing };
}

/** Turns one query into a condition on one shelf. */
export class Planner {
  /** The trash is not indexed. */
  private readonly index: TermIndex | undefined;

  constructor(
    private readonly shelf: Shelf,
    summary: Summary,
  ) {
    this.index = shelf === 'live' ? new TermIndex(summary) : undefined;
  }

  condition(query: Query): Condition {
    if (query.kind === 'not') return not(this.condition(query.part));
    if (!('parts' in query)) return this.term(query);
    return (query.kind === 'and' ? and : or)(query.parts.map((part) => this.condition(part)));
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

  private term(term: Term): Condition {
    switch (term.kind) {
      case 'text':
        return contains('text', term.text, this.index?.forText(term.text));
      case 'tag':
        return this.has(facet.tag(term.name));
      case 'site': {
        const line = facet.site(term.host);
        return contains('facets', line, this.index?.forFacetsLike('.', line));
      }
      case 'folder':
        // People also type `folder:/Dev/` for `folder:Dev`.
        return or([...new Set([term.path, term.path.replace(/^\/|\/$/g, '')])].map((path) => this.inFolder(path)));
      case 'rating':
        return or(RATINGS.filter((n) => n >= term.min && n <= term.max).map((n) => this.has(facet.rating(n))));
      case 'saved':
        return and([
          term.since === undefined ? ALL : { kind: 'created', since: true, time: term.since },
          term.until === undefined ? ALL : { kind: 'created', since: false, time: term.until },
        ]);
      case 'state':
        return this.state(term.state);
    }
  }

  private state(state: State): Condition {
    if (state === 'trashed') return this.shelf === 'trashed' ? ALL : NONE;
    if (state === 'read') return not(this.has(facet.unread));
    if (state === 'unrated') return not(this.term({ kind: 'rating', min: 0, max: 10 }));
    if (state === 'unread' || state === 'archived' || state === 'untagged') return this.has(facet[state]);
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
