import { type ListQuery, searchTextSchema } from '@dogear/shared/contracts';
import { parseInput } from '@dogear/shared/service';

const MAX_ESCAPED_QUERY = 2_000;

/**
 * The query string of the next page. Percent-escapes can make a query longer than the 16 kB of headers that Node's
 * clients read, so a long one travels behind the cursor, in base64.
 */
export function nextPageQuery({ q, tz, sort, limit }: ListQuery, cursor: string): string {
  const isLong = encodeURIComponent(q).length > MAX_ESCAPED_QUERY;
  const place = isLong ? { cursor: `${cursor}.${Buffer.from(q).toString('base64url')}` } : { ...(q && { q }), cursor };
  return new URLSearchParams({ sort, limit: String(limit), ...(tz && { tz }), ...place }).toString();
}

export function unpackQuery(query: ListQuery): ListQuery {
  const [cursor, packed] = query.cursor?.split('.') ?? [];
  if (!packed) return query;
  return { ...query, cursor, q: parseInput(searchTextSchema, Buffer.from(packed, 'base64url').toString(), 'cursor') };
}
