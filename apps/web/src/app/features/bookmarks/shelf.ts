import { asksForTrash, parseQuery, type Query, type Sort } from '@dogear/shared/contracts';
import type { LibraryView } from '../../lib/library-view.ts';

/** Where a search looks. */
export type Shelf = 'live' | 'trash' | 'both';

function needsTrash(query: Query): boolean {
  if (query.kind === 'and') return query.parts.some(needsTrash);
  if (query.kind === 'or') return query.parts.every(needsTrash);
  return query.kind === 'state' && query.state === 'trashed';
}

export function shelfOf(query: Query): Shelf {
  if (needsTrash(query)) return 'trash';
  return asksForTrash(query) ? 'both' : 'live';
}

export const showsTrash = (q: string): boolean => shelfOf(parseQuery(q)) === 'trash';

/** The order to ask for. The newest in the trash is the last deleted, and deleting is a bookmark's last edit. */
export const orderOf = ({ q, sort }: LibraryView): Sort => (sort === 'newest' && showsTrash(q) ? 'updated' : sort);

export const isOnShelf = ({ deleted_at }: { deleted_at: string | null }, shelf: Shelf): boolean =>
  shelf === 'both' || (deleted_at !== null) === (shelf === 'trash');
