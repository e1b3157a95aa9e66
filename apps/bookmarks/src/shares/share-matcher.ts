import { mapTerms, parseQuery } from '@dogear/shared/contracts';
import type { Condition } from '../library/condition.ts';
import type { IndexEntry } from '../library/index-entry.ts';
import type { PageIndex } from '../library/page-index.ts';
import type { Summary } from '../library/summary/summary.ts';
import { findPageHits } from '../search/page-hits.ts';
import { Planner } from '../search/planner.ts';
import { inTimeZone } from '../search/time-zone.ts';
import type { SearchRecord } from '../searches/searches.service.ts';

export type Matcher = (entry: IndexEntry) => boolean;

function compile(condition: Condition): Matcher {
  switch (condition.kind) {
    case 'all':
    case 'none':
      return () => condition.kind === 'all';
    case 'and':
    case 'or': {
      const parts = condition.parts.map(compile);
      return (entry) => parts[condition.kind === 'and' ? 'every' : 'some']((part) => part(entry));
    }
    case 'not': {
      const part = compile(condition.part);
      return (entry) => !part(entry);
    }
    case 'contains':
      return ({ [condition.field]: text }) => {
        const at = text.indexOf(condition.text);
        return at >= 0 && (!condition.beforeLastLine || text.includes('\n', at));
      };
    case 'ids': {
      const ids = new Set(condition.ids);
      return ({ record }) => ids.has(record.id);
    }
    case 'created':
    case 'updated':
      return (entry) => entry[condition.kind] >= condition.time === condition.since;
  }
}

/**
 * Tells whether a visitor would get a bookmark that is not stored yet. One in the trash is judged as if it were
 * restored, since restoring it asks nobody.
 */
export async function shareMatcher(
  { profile_id, q, time_zone }: Pick<SearchRecord, 'profile_id' | 'q' | 'time_zone'>,
  summary: Summary,
  pages: PageIndex,
): Promise<Matcher> {
  const query = mapTerms(inTimeZone(parseQuery(q), time_zone ?? undefined), (term) =>
    term.kind === 'state' && term.state === 'trashed' ? { kind: 'or', parts: [] } : term,
  );
  const hits = await findPageHits(pages, profile_id, query, { onlyUnwanted: true });
  // The trash's planner uses no index, so it takes nothing for granted about what is stored.
  return compile(new Planner('trashed', summary, hits, 'public').condition(query, { pages: 'unwanted' }));
}
