import type { Database } from '@dogear/shared/storage';
import { schedulePageUpgrade } from '../pages/page-upgrade.ts';
import { SEARCHES, type SearchRecord } from '../searches/searches.service.ts';
import { quoteNewFilters } from './quote-new-filters.ts';

const AT_ONCE = 500;

async function upgradeSearches(database: Database): Promise<void> {
  const searches = database.collection(SEARCHES);
  const after = (id: string): Promise<SearchRecord[]> =>
    searches.find({ id: { gt: id } }, { sort: { id: 'asc' }, limit: AT_ONCE });
  for (let page = await after(''); page.length > 0; page = await after(page.at(-1)?.id ?? '')) {
    // A search of format 2 has `changed_at`, and in it the new filters are meant.
    for (const { id, q } of page.filter((search) => !Object.hasOwn(search, 'changed_at'))) {
      await searches.update({ id, q }, { q: quoteNewFilters(q), time_zone: null, paused: null, changed_at: 0 });
    }
  }
}

export async function toFormat2(database: Database): Promise<void> {
  await upgradeSearches(database);
  await schedulePageUpgrade(database);
}
