import type { ListQuery, Sort } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { and } from '../library/condition.ts';
import { tally } from '../library/facets.ts';
import { LibraryStore, type Selection } from '../library/library.store.ts';
import { type Order, positionOf } from '../library/sort-keys.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { fold } from '../text/fold.ts';
import { decodeCursor, encodeCursor } from './cursor.ts';
import { textCondition } from './text-condition.ts';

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
    const after = cursor ? decodeCursor(sort, cursor).after : undefined;
    const found = await this.store.find(profileId, await this.select(profileId, q), { order, after, limit: limit + 1 });
    const last = found.length > limit ? found[limit - 1] : undefined;
    return {
      records: found.slice(0, limit),
      nextCursor: last && encodeCursor(sort, { tier: 0, after: positionOf(last, order) }),
    };
  }

  async count(profileId: string, q: string): Promise<number> {
    const selection = await this.select(profileId, q);
    return selection.condition.kind === 'all' ? selection.shelfSize : this.store.count(profileId, selection);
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

  private async select(profileId: string, q: string): Promise<Selection> {
    const summary = await this.summaries.current(profileId);
    const words = fold(q).split(' ').filter(Boolean);
    const condition = and(words.map((word) => textCondition(word, 'text', summary)));
    return { shelf: 'live', condition, shelfSize: summary.count(tally.live) };
  }
}
