import { bookmarkEtag } from '@dogear/shared/contracts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';

/** Whether an `If-Match` or `If-None-Match` header names this version. Proxies that compress add `W/`, so it counts. */
export function namesVersion(header: string, record: BookmarkRecord): boolean {
  const tags = header.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  return tags.includes('*') || tags.includes(bookmarkEtag(record));
}
