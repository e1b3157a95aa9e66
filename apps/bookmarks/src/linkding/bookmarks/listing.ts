import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { Query, Term } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { type Order, type Position, positionOf } from '../../library/sort-keys.ts';
import { Summaries } from '../../library/summary/summaries.ts';
import type { Summary } from '../../library/summary/summary.ts';
import { SearchService } from '../../search/search.service.ts';
import type { Window } from '../protocol/paging.ts';
import { linkdingTimeSchema } from '../protocol/times.ts';
import { NOTHING, parseLinkdingQuery } from '../query/parse.ts';
import { shownKey, type Spellings } from '../tags/spelling.ts';
import { LinkdingTags } from '../tags/tags.service.ts';

type Parameters = Partial<Record<string, string>>;

/** Where a page of one search, in one state of the library, ended. */
interface PageEnd {
  search: string;
  offset: number;
  after: Position | undefined;
}

const BATCH = 500;
const SORT_FIELDS = { added: 'created', modified: 'updated', title: 'title' } as const;

function orderOf(sort = ''): Order {
  const [, field] = Object.entries(SORT_FIELDS).find(([name]) => [`${name}_asc`, `${name}_desc`].includes(sort)) ?? [];
  return field ? { field, descending: sort.endsWith('_desc') } : { field: 'created', descending: true };
}

function queryOf(parameters: Parameters, archived: boolean, spellings: Spellings): Query {
  const { q = '', unread, shared, added_since, modified_since } = parameters;
  const filter = (term: Term, isWanted = true): Query => {
    const part: Query = { ...term, span: [0, 0] };
    return isWanted ? part : { kind: 'not', part };
  };
  const after = (kind: 'saved' | 'edited', given: string | undefined): Query[] => {
    const time = linkdingTimeSchema.safeParse(given).data;
    return time ? [filter({ kind, since: Date.parse(time) + 1 })] : [];
  };
  const parts = [
    parseLinkdingQuery(q, (name) => spellings.get(shownKey(name)) ?? []),
    filter({ kind: 'state', state: 'archived' }, archived),
    ...after('saved', added_since),
    ...after('edited', modified_since),
  ];
  if (unread === 'yes' || unread === 'no') parts.push(filter({ kind: 'state', state: 'unread' }, unread === 'yes'));
  if (shared === 'yes') parts.push(NOTHING);
  return { kind: 'and', parts };
}

/** Pages by offset over stores that page by key. */
@Injectable()
export class Listing {
  /** Lets a client that reads page after page go on from the last, and not count from the top each time. */
  private readonly ends = new WeakMap<Summary, PageEnd>();

  constructor(
    private readonly search: SearchService,
    private readonly summaries: Summaries,
    private readonly tags: LinkdingTags,
  ) {}

  async page(
    profileId: string,
    parameters: Parameters,
    archived: boolean,
    { offset, limit }: Window,
  ): Promise<{ count: number; batches: AsyncGenerator<BookmarkRecord[]> }> {
    const spellings: Spellings = parameters.q?.includes('#') ? await this.tags.spellings(profileId) : new Map();
    const query = queryOf(parameters, archived, spellings);
    const order = orderOf(parameters.sort);
    const summary = await this.summaries.current(profileId);
    const search = JSON.stringify([summary.seq, query, order]);
    const matches = await this.search.prepare(profileId, query);
    const count = await matches.count();
    const { ends } = this;

    async function* batches(): AsyncGenerator<BookmarkRecord[]> {
      if (offset >= count) return;
      const known = ends.get(summary);
      let end: PageEnd =
        known?.search === search && known.offset <= offset ? known : { search, offset: 0, after: undefined };
      while (end.offset < Math.min(offset + limit, count)) {
        const batch = await matches.find({
          order,
          after: end.after,
          limit: Math.min(offset + limit - end.offset, BATCH),
        });
        const last = batch.at(-1);
        if (!last) break;
        if (end.offset + batch.length > offset) yield batch.slice(Math.max(0, offset - end.offset));
        end = { search, offset: end.offset + batch.length, after: positionOf(last, order) };
        // SQLite answers without leaving this thread, which other requests need too.
        await yieldTurn();
      }
      ends.set(summary, end);
    }
    return { count, batches: batches() };
  }
}
