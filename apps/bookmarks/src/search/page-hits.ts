import type { Query } from '@dogear/shared/contracts';
import { type PageIndex, pageTokens } from '../library/page-index.ts';

/** Each may find every copy, and the ids travel in queries. Further texts are sought only in the bookmarks. */
export const MAX_PAGE_TEXTS = 12;

/** For a text term of a query, the bookmarks whose page holds it. */
export type PageHits = Map<Query, { ids: Set<number>; isWanted: boolean }>;

function* textTerms(query: Query, isWanted = true): Generator<{ term: Query; text: string; isWanted: boolean }> {
  if (query.kind === 'not') yield* textTerms(query.part, !isWanted);
  else if ('parts' in query) for (const part of query.parts) yield* textTerms(part, isWanted);
  else if (query.kind === 'text') yield { term: query, text: query.text, isWanted };
}

export async function findPageHits(
  index: PageIndex,
  profileId: string,
  query: Query,
  { onlyUnwanted, signal }: { onlyUnwanted: boolean; signal?: AbortSignal | undefined },
): Promise<PageHits> {
  const hits: PageHits = new Map();
  for (const { term, text, isWanted } of [...textTerms(query)].slice(0, MAX_PAGE_TEXTS)) {
    if (isWanted && onlyUnwanted) continue;
    const tokens = pageTokens(text);
    const ids = tokens.length > 0 ? await index.matching(profileId, tokens, signal) : [];
    if (ids.length > 0) hits.set(term, { ids: new Set(ids), isWanted });
  }
  return hits;
}

/** The bookmarks whose page holds any of the wanted texts, or else any of the unwanted ones. */
export function hitIds(hits: PageHits, wanted: boolean): number[] {
  const lists = [...hits.values()].filter(({ isWanted }) => isWanted === wanted).map(({ ids }) => [...ids]);
  return lists.length === 1 ? (lists[0] ?? []) : [...new Set(lists.flat())];
}
