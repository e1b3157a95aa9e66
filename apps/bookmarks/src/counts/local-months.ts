import type { LibraryStats } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { LibraryStore, type Slice, wholeShelf } from '../library/library.store.ts';
import { OLDEST_FIRST } from '../library/sort-keys.ts';
import { dayStartIn } from '../search/time-zone.ts';

type Months = LibraryStats['months'];

/** Few, since most of these stretches hold next to nothing. */
const ROWS_PER_READ = 16;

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
    const slice: Slice = { order: OLDEST_FIRST, after: [since, 0], limit: ROWS_PER_READ };
    let count = 0;
    for await (const records of since < until ? this.store.walk(profileId, wholeShelf('live'), slice) : []) {
      const within = records.filter(({ created_at }) => Date.parse(created_at) < until).length;
      count += within;
      if (within < records.length) break;
    }
    return count;
  }
}
