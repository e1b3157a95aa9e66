import { hash } from 'node:crypto';
import { parseUrl } from '@dogear/shared/contracts';
import { clip } from '../clip.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';

const DESCRIPTION_LENGTH = 1_000;

/** All that a visitor learns of a bookmark. The page and the feeds are written from this alone. */
export interface PublicLink {
  id: string;
  /** Only a web address is a link. Any other could start a program on the visitor's machine, so it stays text. */
  href: string | undefined;
  /** The site of a link, or the whole of another address. */
  place: string;
  title: string;
  description: string;
  tags: string[];
  savedAt: string;
}

/** A version 8 UUID (RFC 9562), which stays the same when the bookmark or Dogear's address changes. */
export function urnOf(name: string): string {
  return hash('sha256', name).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, 'urn:uuid:$1-$2-8$3-8$4-$5');
}

export function toPublicLink(shareKey: string, record: BookmarkRecord): PublicLink {
  const url = parseUrl(record.url);
  if (url) url.username = url.password = '';
  const address = url?.href ?? '';
  const isWeb = url?.protocol === 'http:' || url?.protocol === 'https:';
  return {
    id: urnOf(`${shareKey}/${record.id}`),
    href: isWeb ? address : undefined,
    place: isWeb ? url.host.replace(/^www\./, '') : address,
    title: record.title.trim() || address,
    description: clip(record.description, DESCRIPTION_LENGTH),
    tags: record.tags,
    savedAt: record.created_at,
  };
}
