import { followRename, type Rename, reversed } from '../searches/renames.ts';
import type { SearchRecord } from '../searches/searches.service.ts';

/** What a rename did to the saved searches, kept for its undo. */
export interface FollowedSearches {
  rename: Rename;
  /** Each search that held the old name or the new one. */
  searches: { id: string; before: string; after: string }[];
}

export function followedSearches(searches: SearchRecord[], rename: Rename): FollowedSearches {
  const all = searches.map(({ id, q }) => ({ id, before: q, after: followRename(q, rename) }));
  const holdsNewName = (q: string): boolean => followRename(q, reversed(rename)) !== q;
  return { rename, searches: all.filter(({ before, after }) => before !== after || holdsNewName(before)) };
}

/** A search that was saved or edited since follows the way back, unless nobody can tell which of two names it means. */
export function queriesAfterUndo(now: SearchRecord[], { rename, searches }: FollowedSearches): Map<string, string> {
  return new Map(
    now.map(({ id, q }) => {
      const untouched = searches.find((search) => search.id === id && search.after === q);
      return [id, untouched?.before ?? (rename.merges ? q : followRename(q, reversed(rename)))];
    }),
  );
}
