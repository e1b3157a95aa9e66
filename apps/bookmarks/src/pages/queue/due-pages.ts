import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { AT_ONCE, type BookmarkRecord, IN_TURN } from '../../library/bookmark-record.ts';
import { facet, tally, termOf } from '../../library/facets.ts';
import { LibraryStore, type Selection } from '../../library/library.store.ts';
import { type Order, type Position, SORT_KEYS } from '../../library/sort-keys.ts';
import { Summaries } from '../../library/summary/summaries.ts';

/** Pages that someone waits for have a lane of their own, so they never wait for a backlog. */
export type Lane = 'fresh' | 'backlog';

export const laneOf = (due: number): Lane => (due === AT_ONCE ? 'fresh' : 'backlog');
export const delayUntil = (due: number): number => Math.max(due * 1_000 - Date.now(), 0);

/** How many pages share one due time. */
export type Group = [due: number, count: number];

const NEWEST: Order = { field: 'created', descending: true };
const BATCH = 100;

/** Where a group's first page stood when it was last read, and how large the group and the library were. */
interface Front {
  position: Position;
  count: number;
  shelfSize: number;
}

const justBefore = (record: BookmarkRecord): Position => [SORT_KEYS.created(record), record.id + 1];

function selectionOf([due, estimate]: Group, shelfSize: number): Selection {
  const line = facet.due(due);
  const lookup = { kind: 'terms' as const, terms: [termOf(line)], disjoint: true, estimate };
  const narrowing = { lookup, exact: true };
  return { shelf: 'live', shelfSize, condition: { kind: 'contains', field: 'facets', text: `\n${line}\n`, narrowing } };
}

/** The library is its own queue: a page's due time is a facet, so the summary knows what is due without a query. */
@Injectable()
export class DuePages {
  /** A long backlog is read many times. Each time from the top would pass all the pages that are done again. */
  private readonly fronts = new LRUCache<string, Front>({ max: 1_000 });

  constructor(
    private readonly store: LibraryStore,
    private readonly summaries: Summaries,
  ) {}

  /** The earliest first, those still to come included. */
  async groups(profileId: string, lane: Lane): Promise<Group[]> {
    // A summary may linger in memory after its library was purged.
    if ((await this.store.head(profileId)) === 0) return [];
    const summary = await this.summaries.current(profileId);
    const prefix = facet.due('');
    const groups: Group[] =
      lane === 'fresh'
        ? [[AT_ONCE, summary.count(facet.due(AT_ONCE))]]
        : Array.from(summary.facetsWith(prefix), ([line, count]) => [Number(line.slice(prefix.length)), count]);
    return groups.filter(([due, count]) => count > 0 && laneOf(due) === lane).toSorted(([a], [b]) => a - b);
  }

  /** Within a group the newest come first, as they do in the list. */
  async *read(profileId: string, groups: readonly Group[]): AsyncGenerator<BookmarkRecord[], void> {
    const shelfSize = (await this.summaries.current(profileId)).count(tally.live);
    for (const group of groups) {
      const [due, count] = group;
      const key = `${profileId} ${due}`;
      const selection = selectionOf(group, shelfSize);
      const front = this.fronts.get(key);
      const mayHaveNewer = !front || count > front.count || shelfSize > front.shelfSize;
      // Once past the end, it looks from the top for any that came in unnoticed.
      for (const after of mayHaveNewer ? [undefined] : [front.position, undefined]) {
        this.fronts.delete(key);
        for await (const records of this.store.walk(profileId, selection, { order: NEWEST, after, limit: BATCH })) {
          const [first] = records;
          if (first && count > BATCH && !this.fronts.has(key)) {
            this.fronts.set(key, { position: justBefore(first), count, shelfSize });
          }
          yield records;
        }
      }
    }
  }

  /** Asks the index alone, so that looking over every library loads none of them into memory. */
  async hasNew(profileId: string, lane: Lane): Promise<boolean> {
    return (await this.store.count(profileId, selectionOf([lane === 'fresh' ? AT_ONCE : IN_TURN, 1], 1))) > 0;
  }
}
