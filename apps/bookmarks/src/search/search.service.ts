import { type ListQuery, parseQuery, type Query, type SearchQuery, type Sort } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { narrow } from '../library/condition.ts';
import { facet, tally } from '../library/facets.ts';
import type { FoundBookmark } from '../library/found-bookmark.ts';
import { LibraryStore, type Selection, type Slice } from '../library/library.store.ts';
import { comparePositions, type Order, positionOf } from '../library/sort-keys.ts';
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

export interface PreparedSearch {
  count(): Promise<number>;
  find(slice: Slice): Promise<BookmarkRecord[]>;
}

export interface SearchOptions {
  reach?: Reach;
  tz?: string | undefined;
  signal?: AbortSignal | undefined;
}

interface Found {
  bookmark: FoundBookmark;
  byPage: true | undefined;
}

const BATCH = 500;
const PARTS_AT_ONCE = 4;

const ORDERS: Record<Sort, Order> = {
  newest: { field: 'created', descending: true },
  oldest: { field: 'created', descending: false },
  updated: { field: 'updated', descending: true },
  title: { field: 'title', descending: false },
  rating: { field: 'rating', descending: true },
  relevance: { field: 'created', descending: true },
};

const recordOf = ({ bookmark }: Found): BookmarkRecord => bookmark.record;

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

  async list(
    profileId: string,
    { q, tz, sort, limit, cursor }: ListQuery,
    options: SearchOptions = {},
  ): Promise<ResultPage> {
    const order = ORDERS[sort];
    const start = cursor ? decodeCursor(sort, cursor) : undefined;
    const plan = await this.plan(profileId, q, { tz, ...options });
    const tiers = await turns.run(profileId, plan.tiers(sort === 'relevance'), options.signal);

    // One more than the page, to learn whether another follows.
    const found: (Found & { tier: number })[] = [];
    for (let tier = start?.tier ?? 0; tier < tiers.length && found.length <= limit; tier++) {
      const after = tier === start?.tier ? start.after : undefined;
      const records = await this.find(profileId, tiers[tier] ?? [], { order, after, limit: limit + 1 - found.length });
      found.push(...records.map(({ bookmark, byPage }) => ({ bookmark, byPage, tier })));
    }
    const last = found.length > limit ? found[limit - 1] : undefined;
    const page = found.slice(0, limit);
    return new ResultPage(
      page.map(({ bookmark }) => bookmark),
      page.filter(({ byPage }) => byPage).map(recordOf),
      last && encodeCursor(sort, { tier: last.tier, after: positionOf(recordOf(last), order) }),
    );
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
      find: async (slice) => (await this.find(profileId, parts, slice)).map(recordOf),
    };
  }

  /** Every match, in batches, in constant memory. */
  async *all(profileId: string, { q, tz }: SearchQuery, sort: Sort = 'oldest'): AsyncGenerator<BookmarkRecord[]> {
    let cursor: string | undefined;
    do {
      const page: ResultPage = await this.list(profileId, { q, tz, sort, limit: BATCH, cursor });
      if (page.bookmarks.length > 0) yield page.records;
      cursor = page.nextCursor;
    } while (cursor);
  }

  /** The matches of a search that has no `or` of its own, in the trash or not. */
  everywhere(profileId: string, q: string): AsyncGenerator<BookmarkRecord[]> {
    return this.all(profileId, { q: `(is:trashed or -is:trashed) ${q}` });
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
      (await this.store.findStored(profileId, part, slice)).map((bookmark) => ({ bookmark, byPage: part.byPage })),
    );
    if (lists.length < 2) return lists[0] ?? [];
    return lists
      .flat()
      .toSorted((a, b) => comparePositions(positionOf(recordOf(a), order), positionOf(recordOf(b), order), order))
      .slice(0, limit);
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
