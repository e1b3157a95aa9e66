import { hash } from 'node:crypto';
import { bookmarkEtag } from '@dogear/shared/contracts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';

/** Proxies that compress add `W/`, so it counts. */
export const tagsOf = (header: string): string[] => header.split(',').map((tag) => tag.trim().replace(/^W\//, ''));

/** The version of the last edit and, after a dot, that of whatever is known of the page. */
export function etagOf(record: BookmarkRecord): string {
  const page = JSON.stringify(record.page);
  if (page === '{"status":"pending"}') return bookmarkEtag(record);
  return `${bookmarkEtag(record).slice(0, -1)}.${hash('sha256', page, 'base64url').slice(0, 8)}"`;
}

/** For `If-None-Match`: whether the caller has all of this, the page included. */
export const namesVersion = (header: string, record: BookmarkRecord): boolean =>
  tagsOf(header).some((tag) => tag === '*' || tag === etagOf(record));

/** For `If-Match`: whether the caller has seen the last edit. A check of the page conflicts with no edit. */
export const namesLastEdit = (header: string, record: BookmarkRecord): boolean =>
  tagsOf(header).some((tag) => tag === '*' || tag.replace(/\.[\w-]+"$/, '"') === bookmarkEtag(record));
