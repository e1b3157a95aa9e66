import { hash } from 'node:crypto';
import { unescape } from 'node:querystring';
import { domainToUnicode } from 'node:url';
import { fold, urlKey } from '@dogear/shared/contracts';
import type { BookmarkRecord } from './bookmark-record.ts';
import { facetsOf, termOf } from './facets.ts';
import { SORT_KEYS } from './sort-keys.ts';
import { wordsOf } from './words.ts';

export type Shelf = 'live' | 'trashed';

/** The texts that a condition can look inside. */
export interface SearchTexts {
  /** Folded title and tags, a line each. */
  headline: string;
  /** The headline, then the folded URL, description and notes. */
  text: string;
  /** A facet on each line, with a line break before the first and after the last. */
  facets: string;
}

/** What both stores derive from a record, so that they need no rules of their own. */
export interface IndexEntry extends SearchTexts {
  record: BookmarkRecord;
  shelf: Shelf;
  url_hash: string;
  created: number;
  updated: number;
  title: string;
  rating: number;
  /**
   * Words and facets are indexed only outside the trash, so that the index alone can count. Each list is one string,
   * with spaces between, which passes between threads far faster than an array.
   */
  words: string;
  facetTerms: string;
}

/** 132 bits of the URL's key: a URL may be far longer than an index entry should be. */
export const urlHash = (url: string | URL): string => hash('sha256', urlKey(url), 'base64url').slice(0, 22);

/** With spaces between. */
export const termsOf = ({ words, facetTerms }: IndexEntry): string => (words ? `${words} ${facetTerms}` : facetTerms);

export const listOf = (spaced: string): string[] => (spaced ? spaced.split(' ') : []);

export const indexedFacetsOf = ({ shelf, facets }: IndexEntry): string[] =>
  shelf === 'live' ? facets.slice(1, -1).split('\n') : [];

/** The URL as typed, and as an address bar would show it. */
function spellingsOf(typed: string, { hostname }: URL): string[] {
  const spellings = [typed];
  if (typed.includes('%')) spellings.push(unescape(typed));
  if (hostname.includes('xn--')) spellings.push(domainToUnicode(hostname));
  return spellings;
}

export function indexEntry(record: BookmarkRecord): IndexEntry {
  const url = new URL(record.url);
  const headline = [record.title, ...record.tags].map(fold).join('\n');
  const text = [headline, ...[...spellingsOf(record.url, url), record.description, record.notes].map(fold)].join('\n');
  const facetLines = facetsOf(record, url.hostname.toLowerCase());
  const isLive = record.deleted_at === null;
  return {
    record,
    shelf: isLive ? 'live' : 'trashed',
    url_hash: urlHash(url),
    created: SORT_KEYS.created(record),
    updated: SORT_KEYS.updated(record),
    title: SORT_KEYS.title(record),
    rating: SORT_KEYS.rating(record),
    headline,
    text,
    facets: `\n${facetLines.join('\n')}\n`,
    words: isLive ? wordsOf(text).join(' ') : '',
    facetTerms: isLive ? facetLines.map(termOf).join(' ') : '',
  };
}
