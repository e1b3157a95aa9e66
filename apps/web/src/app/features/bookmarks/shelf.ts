import { asksForTrash, type Query } from '@dogear/shared/contracts';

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

export const isOnShelf = ({ deleted_at }: { deleted_at: string | null }, shelf: Shelf): boolean =>
  shelf === 'both' || (deleted_at !== null) === (shelf === 'trash');
