import { asksForTrash, type ListQuery, parseQuery, soughtTexts, type Sort } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { narrow } from '../library/condition.ts';
import { tally } from '../library/facets.ts';
import type { Shelf } from '../library/index-entry.ts';
import { LibraryStore, type Selection, type Slice } from '../library/library.store.ts';
import { comparePositions, type Order, positionOf } from '../library/sort-keys.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { decodeCursor, encodeCursor } from './cursor.ts';
import { Planner } from './planner.ts';

export interface ResultPage {
  records: BookmarkRecord[];
  nextCursor: string | undefined;
}

const BATCH = 500;

const ORDERS: Record<Sort, Order> = {
  newest: { field: 'created', descending: true },
  oldest: { field: 'created', descending: false },
  updated: { field: 'updated', descending: true },
  title: { field: 'title', descending: false },
  rating: { field: 'rating', descending: true },
  relevance: { field: 'created', descending: true },
};

@Injectable()
export class SearchService {
  constructor(
    private readonly store: LibraryStore,
    private readonly summaries: Summaries,
  ) {}

  async list(profileId: string, { q, sort, limit, cursor }: ListQuery): Promise<ResultPage> {
    const order = ORDERS[sort];
    const start = cursor ? decodeCursor(sort, cursor) : undefined;
    const tiers = await this.plan(profileId, q, sort === 'relevance');

    // One more than the page, to learn whether another follows.
    const found: { tier: number; record: BookmarkRecord }[] = [];
    for (let tier = start?.tier ?? 0; tier < tiers.length && found.length <= limit; tier++) {
      const after = tier === start?.tier ? start.after : undefined;
      const records = await this.find(profileId, tiers[tier] ?? [], { order, after, limit: limit + 1 - found.length });
      found.push(...records.map((record) => ({ tier, record })));
    }
    const last = found.length > limit ? found[limit - 1] : undefined;
    return {
      records: found.slice(0, limit).map(({ record }) => record),
      nextCursor: last && encodeCursor(sort, { tier: last.tier, after: positionOf(last.record, order) }),
    };
  }

  async count(profileId: string, q: string): Promise<number> {
    const [selections = []] = await this.plan(profileId, q, false);
    const counts = await Promise.all(selections.map((selection) => this.countOf(profileId, selection)));
    return counts.reduce((sum, count) => sum + count, 0);
  }

  /** Every match, in batches, in constant memory. */
  async *all(profileId: string, q: string, sort: Sort = 'oldest'): AsyncGenerator<BookmarkRecord[]> {
    let cursor: string | undefined;
    do {
      const page: ResultPage = await this.list(profileId, { q, sort, limit: BATCH, cursor });
      if (page.records.length > 0) yield page.records;
      cursor = page.nextCursor;
    } while (cursor);
  }

  /** For each tier of the results, what to select from each shelf. */
  private async plan(profileId: string, q: string, byRelevance: boolean): Promise<Selection[][]> {
    const query = parseQuery(q);
    const summary = await this.summaries.current(profileId);
    const shelves: Shelf[] = asksForTrash(query) ? ['live', 'trashed'] : ['live'];
    const tiers: Selection[][] = [];
    for (const shelf of shelves) {
      const planner = new Planner(shelf, summary);
      const conditions = planner.tiers(planner.condition(query), byRelevance ? soughtTexts(query) : []);
      for (const [tier, condition] of conditions.entries()) {
        const selections = (tiers[tier] ??= []);
        if (condition.kind !== 'none') selections.push({ shelf, condition, shelfSize: summary.count(tally[shelf]) });
      }
    }
    return tiers;
  }

  private async find(profileId: string, selections: Selection[], slice: Slice): Promise<BookmarkRecord[]> {
    const shelves = await Promise.all(selections.map((selection) => this.store.find(profileId, selection, slice)));
    if (shelves.length < 2) return shelves[0] ?? [];
    const { order, limit } = slice;
    return shelves
      .flat()
      .toSorted((a, b) => comparePositions(positionOf(a, order), positionOf(b, order), order))
      .slice(0, limit);
  }

  /** Asks the store only for what the summary does not know. */
  private async countOf(profileId: string, selection: Selection): Promise<number> {
    const { condition, shelfSize } = selection;
    if (condition.kind === 'all') return shelfSize;
    const isNegated = condition.kind === 'not';
    const { lookup, exact } = narrow(isNegated ? condition.part : condition) ?? {};
    if (exact && lookup?.kind === 'terms' && lookup.disjoint)
      return isNegated ? shelfSize - lookup.estimate : lookup.estimate;
    return this.store.count(profileId, selection);
  }
}
