import { hash } from 'node:crypto';
import { type PageStatus, tagKey } from '@dogear/shared/contracts';
import { type BookmarkRecord, dueOf } from './bookmark-record.ts';

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

/**
 * A facet is one line of text that says something a bookmark is or has. Their forms let a search test for them
 * by substring: a folder's facet begins with its parent's, and a host's ends with its parent domain's.
 */
export const facet = {
  tag: (name: string): string => `#${tagKey(name)}`,
  folder: (path: readonly string[]): string => `/${tagKey(oneLine(path.join('/')))}/`,
  site: (host: string): string => `.${host}\t`,
  rating: (rating: number): string => `rating:${rating}`,
  page: (status: PageStatus): string => `page:${status}`,
  due: (due: number | ''): string => `due:${due}`,
  unread: 'unread',
  archived: 'archived',
  untagged: 'untagged',
  copy: 'copy',
  /** Of `page.dead`, so no broken page has it. */
  dead: 'dead',
};

/** A dead link has exactly one of these. */
export const DEAD_FACETS = [facet.page('broken'), facet.dead];

/** Counted like facets, but not indexed. */
export const tally = {
  live: 'live',
  trashed: 'trashed',
  trashedCopy: 'trashed-copy',
  month: (time: string): string => `month:${time.slice(0, 7)}`,
  /** A folder with its names exactly as they were given. */
  path: (path: readonly string[]): string => JSON.stringify(path),
};

export function facetsOf(record: BookmarkRecord, host: string): string[] {
  const facets = [facet.page(record.page.status), ...record.tags.map(facet.tag)];
  const due = dueOf(record);
  if (due !== undefined) facets.push(facet.due(due));
  if (host) facets.push(facet.site(host));
  if (record.folder.length > 0) facets.push(facet.folder(record.folder));
  if (record.rating !== null) facets.push(facet.rating(record.rating));
  if (record.unread) facets.push(facet.unread);
  if (record.archived) facets.push(facet.archived);
  if (record.tags.length === 0) facets.push(facet.untagged);
  if (record.page.has_copy) facets.push(facet.copy);
  if (record.page.dead) facets.push(facet.dead);
  return facets;
}

export function talliesOf(record: BookmarkRecord): string[] {
  if (record.deleted_at) return record.page.has_copy ? [tally.trashed, tally.trashedCopy] : [tally.trashed];
  const tallies = [tally.live, tally.month(record.created_at)];
  if (record.folder.length > 0) tallies.push(tally.path(record.folder));
  return tallies;
}

const MAX_SPELLED_OUT = 80;
/** By ASCII code. */
const ESCAPES = Array.from({ length: 128 }, (_, code) =>
  /[a-z\d]/.test(String.fromCharCode(code)) ? '' : `_${code.toString(16).padStart(2, '0')}`,
);

/** A facet as an index term: short, free of ASCII punctuation, and unlike any word, since words hold no `_`. */
export function termOf(line: string): string {
  if (line.length > MAX_SPELLED_OUT) return `_x${hash('sha256', line, 'hex').slice(0, 32)}`;
  let term = '_';
  let start = 0;
  for (let at = 0; at < line.length; at++) {
    const escape = ESCAPES[line.charCodeAt(at)];
    if (!escape) continue;
    term += line.slice(start, at) + escape;
    start = at + 1;
  }
  return term + line.slice(start);
}

/** The paths that a typed one may mean: people also type `folder:/Dev/` for `folder:Dev`. */
export const pathsMeantBy = (typed: string): string[] => [...new Set([typed, typed.replace(/^\/|\/$/g, '')])];
