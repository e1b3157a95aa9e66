import { type ListQuery, parseQuery, type Query, type SearchQuery, type Sort } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { narrow } from '../library/condition.ts';
import { facet, tally } from '../library/facets.ts';
import type { FoundBookmark } from '../library/found-bookmark.ts';
import { LibraryStore, type Selection, type Slice } from '../library/library.store.ts';
import { firstBatchOf, firstOf, isWhole, type Match, positionIn } from '../library/match.ts';
import { OLDEST_FIRST, type Order } from '../library/sort-keys.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { turns } from '../library/turns.ts';
import { decodeCursor, encodeCursor } from './cursor.ts';
import { findPageHits, type PageHits } from './page-hits.ts';
import type { Reach } from './planner.ts';
import { type Part, SearchPlan } from './search-plan.ts';
import { inTimeZone } from './time-zone.ts';

// A class, since an object literal's getter is made in V8's old generation, and would keep every page alive there.
export class ResultPage {
  constructor(
    readonly bookmarks: FoundBookmark[],
    /** Those that match only thanks to their pages. */
    readonly byPage: BookmarkRecord[],
    readonly nextCursor: string | undefined,
  ) {}

  get records(): BookmarkRecord[] {
    return this.bookmarks.map(({ record }) => record);
  }
}

/** A page of any size, whose large bookmarks are read only as its batches are asked for. */
export interface FullPage {
  /** The one batch, if there is nothing more to read. */
  batches: ResultPage | AsyncIterable<ResultPage>;
  nextCursor: string | undefined;
}

export interface PreparedSearch {
  count(): Promise<number>;
  /** One batch, which may end short of the limit. Only an empty one is the end. */
  find(slice: Slice): Promise<BookmarkRecord[]>;
}

export interface SearchOptions {
  reach?: Reach;
  tz?: string | undefined;
  signal?: AbortSignal | undefined;
}

interface Found {
  match: Match;
  byPage: true | undefined;
}

type Ranked = Found & { tier: number };

const BATCH = 500;
const PARTS_AT_ONCE = 4;

const ORDERS: Record<Sort, Order> = {
  newest: { field: 'created', descending: true },
  oldest: OLDEST_FIRST,
  updated: { field: 'updated', descending: true },
  title: { field: 'title', descending: false },
  rating: { field: 'rating', descending: true },
  relevance: { field: 'created', descending: true },
};

const matchOf = ({ match }: Found): Match => match;

/** Where the page ends if it has `size` of the results. */
function cursorAfter(found: readonly Ranked[], size: number, sort: Sort): string | undefined {
  const last = found.length > size ? found[size - 1] : undefined;
  return last && encodeCursor(sort, { tier: last.tier, after: positionIn(ORDERS[sort], last.match) });
}

function resultPage(bookmarks: FoundBookmark[], found: readonly Found[], nextCursor?: string): ResultPage {
  const byPage = new Set(found.filter((each) => each.byPage).map(({ match }) => match.id));
  const records = byPage.size === 0 ? [] : bookmarks.filter(({ id }) => byPage.has(id)).map(({ record }) => record);
  return new ResultPage(bookmarks, records, nextCursor);
}

function isAsFound(match: Match, bookmarks: readonly FoundBookmark[]): boolean {
  return (
    isWhole(match) ||
    bookmarks.some(({ id, record }) => id === match.id && Date.parse(record.updated_at) === match.updated)
  );
}

/** A few at a time, so that one search neither takes every connection nor the thread for long. */
async function fewAtOnce<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (let start = 0; start < items.length; start += PARTS_AT_ONCE) {
    results.push(...(await Promise.all(items.slice(start, start + PARTS_AT_ONCE).map(work))));
  }
  return results;
}

@Injectable()
export class SearchService {
  constructor(
    private readonly store: LibraryStore,
    private readonly summaries: Summaries,
  ) {}

  /** A page that ends short of the limit if its bookmarks are large. Each of them matched as it is shown. */
  async list(profileId: string, query: ListQuery, options: SearchOptions = {}): Promise<ResultPage> {
    for (;;) {
      const found = await this.locate(profileId, query, options);
      const matches = firstBatchOf(found.slice(0, query.limit).map(matchOf));
      const bookmarks = await this.store.load(profileId, matches);
      // An edit between the two reads may have made one private.
      if (!matches.every((match) => isAsFound(match, bookmarks))) continue;
      return resultPage(bookmarks, found, cursorAfter(found, matches.length, query.sort));
    }
  }

  /** For the owner, whose program may take a short page for the last. */
  async fullPage(profileId: string, query: ListQuery, options: SearchOptions = {}): Promise<FullPage> {
    const found = await this.locate(profileId, query, options);
    const matches = found.slice(0, query.limit).map(matchOf);
    return {
      batches: matches.every(isWhole)
        ? resultPage(matches, found)
        : this.batchesOf(profileId, found.slice(0, query.limit)),
      nextCursor: cursorAfter(found, query.limit, query.sort),
    };
  }

  async count(profileId: string, q: string, options: SearchOptions = {}): Promise<number> {
    return this.total(profileId, await this.plan(profileId, q, options));
  }

  /** For a protocol with a language and orders of its own. Page text is not searched. */
  async prepare(profileId: string, query: Query): Promise<PreparedSearch> {
    const plan = new SearchPlan(query, await this.summaries.current(profileId), new Map(), 'everything');
    const parts = (await turns.run(profileId, plan.tiers(false))).flat();
    return {
      count: () => this.total(profileId, plan),
      find: async (slice) =>
        this.store.firstRecordsOf(profileId, (await this.find(profileId, parts, slice)).map(matchOf)),
    };
  }

  /** Every match, in batches, in constant memory. */
  async *all(profileId: string, { q, tz }: SearchQuery, sort: Sort = 'oldest'): AsyncGenerator<BookmarkRecord[]> {
    let cursor: string | undefined;
    do {
      const found = await this.locate(profileId, { q, tz, sort, limit: BATCH, cursor }, {});
      cursor = cursorAfter(found, BATCH, sort);
      yield* this.store.recordsOf(profileId, found.slice(0, BATCH).map(matchOf));
    } while (cursor);
  }

  /** The matches of a search that has no `or` of its own, in the trash or not. */
  everywhere(profileId: string, q: string): AsyncGenerator<BookmarkRecord[]> {
    return this.all(profileId, { q: `(is:trashed or -is:trashed) ${q}` });
  }

  /** One more than the page, to learn whether another follows. */
  private async locate(
    profileId: string,
    { q, tz, sort, limit, cursor }: ListQuery,
    options: SearchOptions,
  ): Promise<Ranked[]> {
    const order = ORDERS[sort];
    const start = cursor ? decodeCursor(sort, cursor) : undefined;
    const plan = await this.plan(profileId, q, { tz, ...options });
    const tiers = await turns.run(profileId, plan.tiers(sort === 'relevance'), options.signal);

    const found: Ranked[] = [];
    for (let tier = start?.tier ?? 0; tier < tiers.length && found.length <= limit; tier++) {
      const after = tier === start?.tier ? start.after : undefined;
      const records = await this.find(profileId, tiers[tier] ?? [], { order, after, limit: limit + 1 - found.length });
      found.push(...records.map(({ match, byPage }) => ({ match, byPage, tier })));
    }
    return found;
  }

  private async *batchesOf(profileId: string, found: readonly Found[]): AsyncGenerator<ResultPage> {
    for await (const batch of this.store.loadInBatches(profileId, found.map(matchOf))) yield resultPage(batch, found);
  }

  private async plan(
    profileId: string,
    q: string,
    { reach = 'everything', tz, signal }: SearchOptions,
  ): Promise<SearchPlan> {
    const query = inTimeZone(parseQuery(q), tz);
    const summary = await this.summaries.current(profileId);
    const readsPages = summary.count(facet.copy) + summary.count(tally.trashedCopy) > 0;
    const hits: PageHits = readsPages
      ? await findPageHits(this.store.pages, profileId, query, { onlyUnwanted: reach === 'public', signal })
      : new Map();
    return new SearchPlan(query, summary, hits, reach, signal);
  }

  private async find(profileId: string, parts: Part[], slice: Slice): Promise<Found[]> {
    const { order, limit } = slice;
    const lists = await fewAtOnce(parts, async (part) =>
      (await this.store.locate(profileId, part, slice)).map((match) => ({ match, byPage: part.byPage })),
    );
    return lists.length < 2 ? (lists[0] ?? []) : firstOf(lists.flat(), matchOf, order, limit);
  }

  private async total(profileId: string, plan: SearchPlan): Promise<number> {
    const { plus, minus } = await turns.run(profileId, plan.counted(), plan.signal);
    const [found, excluded] = await Promise.all([this.sum(profileId, plus), this.sum(profileId, minus)]);
    // A commit may fall between the two.
    return Math.max(0, found - excluded);
  }

  private async sum(profileId: string, selections: Selection[]): Promise<number> {
    const counts = await fewAtOnce(selections, (selection) => this.countOf(profileId, selection));
    return counts.reduce((sum, count) => sum + count, 0);
  }

  /** Asks the store only for what the summary does not know. */
  private async countOf(profileId: string, selection: Selection): Promise<number> {
    const { condition, shelfSize, among } = selection;
    if (among) return this.store.count(profileId, selection);
    if (condition.kind === 'all') return shelfSize;
    const isNegated = condition.kind === 'not';
    const { lookup, exact } = narrow(isNegated ? condition.part : condition) ?? {};
    if (exact && lookup?.kind === 'terms' && lookup.disjoint)
      return isNegated ? shelfSize - lookup.estimate : lookup.estimate;
    return this.store.count(profileId, selection);
  }
}
