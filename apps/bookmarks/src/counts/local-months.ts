import type { LibraryStats } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { ALL } from '../library/condition.ts';
import { LibraryStore, type Selection } from '../library/library.store.ts';
import { type Order, type Position, positionOf } from '../library/sort-keys.ts';
import { dayStartIn } from '../search/time-zone.ts';

type Months = LibraryStats['months'];

const OLDEST: Order = { field: 'created', descending: false };
// With no condition there is no plan to choose, so the size does not matter.
const LIVE: Selection = { shelf: 'live', condition: ALL, shelfSize: 0 };
const MOST_AT_ONCE = 64;

const monthOf = (time: number): string => new Date(time).toISOString().slice(0, -17);

function startOf(month: string, monthsLater: number): number {
  const start = new Date(`${month}-01`);
  return start.setUTCMonth(start.getUTCMonth() + monthsLater);
}

/** The summary counts by UTC's months. Those of another zone differ only by what was saved in the hours between. */
@Injectable()
export class LocalMonths {
  constructor(private readonly store: LibraryStore) {}

  async of(profileId: string, inUtc: Months, timeZone: string): Promise<Months> {
    const dayStart = dayStartIn(timeZone);
    const counts = new Map(inUtc.map(({ month, count }) => [month, count]));
    const add = (month: string, count: number): unknown => counts.set(month, (counts.get(month) ?? 0) + count);
    for (const utc of new Set(inUtc.flatMap(({ month }) => [startOf(month, 0), startOf(month, 1)]))) {
      const local = dayStart(utc);
      const between = await this.savedBetween(profileId, Math.min(utc, local), Math.max(utc, local));
      const gained = local < utc ? between : -between;
      add(monthOf(utc), gained);
      add(monthOf(utc - 1), -gained);
    }
    return Array.from(counts, ([month, count]) => ({ month, count }))
      .filter(({ count }) => count > 0)
      .toSorted((a, b) => (a.month < b.month ? -1 : 1));
  }

  /** Walks the sort index from `since`, where a search by date would test every bookmark. */
  private async savedBetween(profileId: string, since: number, until: number): Promise<number> {
    let count = 0;
    let after: Position = [since, 0];
    for (let limit = 1; since < until; limit = Math.min(limit * 4, MOST_AT_ONCE)) {
      const records = await this.store.find(profileId, LIVE, { order: OLDEST, after, limit });
      const within = records.filter(({ created_at }) => Date.parse(created_at) < until);
      count += within.length;
      const last = within.at(-1);
      if (!last || within.length < records.length) break;
      after = positionOf(last, OLDEST);
    }
    return count;
  }
}
