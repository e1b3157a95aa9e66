import type { MongoDatabase } from '@dogear/shared/storage';
import type { Collection } from 'mongodb';
import type { IndexEntry } from '../index-entry.ts';
import type { Tombstone, Written } from '../library.store.ts';
import { COPIES_NAME, EARLIER_COPIES_NAME } from '../page-index.ts';
import { type Packed, storedTermsOf } from './document-size.ts';

export interface BookmarkDocument extends Omit<IndexEntry, 'record' | 'words' | 'facetTerms'> {
  _id: number;
  profile_id: string;
  seq: number;
  /** As JSON text, which a list passes on: decoding fifty documents would take most of its time. */
  record: string;
  terms: string[];
}

/** It takes its bookmark's place, so that a late repeat of an old commit cannot insert that bookmark again. */
export interface TombstoneDocument {
  _id: number;
  profile_id: string;
  seq: number;
  shelf: 'purged';
  url_hash: string;
  purged_at: string;
}

export type Row = BookmarkDocument | TombstoneDocument;

export interface HeadDocument {
  _id: string;
  seq: number;
  horizon?: number;
  /** Whether `commit`, the whole of commit `seq` as JSON, has yet to reach the other collections. */
  pending: boolean;
  commit: Packed;
}

export interface JournalDocument {
  profile_id: string;
  seq: number;
  delta: Packed;
}

export interface PageDocument {
  _id: number;
  profile_id: string;
  /** The page's distinct tokens. */
  terms: string[];
  /** All its tokens in order, between spaces, for testing a phrase. */
  row: string;
}

export interface Collections {
  bookmarks: Collection<BookmarkDocument>;
  /** The same collection, tombstones included. */
  rows: Collection<Row>;
  heads: Collection<HeadDocument>;
  journal: Collection<JournalDocument>;
  pages: Collection<PageDocument>;
  copies: Collection<{ _id: string }>;
  earlierCopies: Collection<{ bookmark_id: string }>;
}

export function toDocument(profileId: string, seq: number, entry: Written): BookmarkDocument {
  return {
    _id: entry.record.id,
    profile_id: profileId,
    seq,
    shelf: entry.shelf,
    url_hash: entry.url_hash,
    created: entry.created,
    updated: entry.updated,
    title: entry.title,
    rating: entry.rating,
    record: entry.json,
    headline: entry.headline,
    text: entry.text,
    facets: entry.facets,
    terms: storedTermsOf(entry),
  };
}

export function toTombstoneDocument(profileId: string, seq: number, { id, purged_at }: Tombstone): TombstoneDocument {
  return { _id: id, profile_id: profileId, seq, shelf: 'purged', url_hash: `purged ${id}`, purged_at };
}

/** `profile_id` leads every index, so that it can be the shard key. */
export async function openCollections(database: MongoDatabase): Promise<Collections> {
  const collections: Collections = {
    bookmarks: database.native('bookmarks'),
    rows: database.native('bookmarks'),
    heads: database.native('heads'),
    journal: database.native('journal'),
    pages: database.native('page_terms'),
    copies: database.native(COPIES_NAME),
    earlierCopies: database.native(EARLIER_COPIES_NAME),
  };
  await collections.pages.createIndex({ profile_id: 1, terms: 1, _id: 1 }, { name: 'by_terms' });
  // What `shardCollection` needs of a collection that holds data. An index of an array, as `by_terms` is, will not do.
  await collections.pages.createIndex({ profile_id: 1 });
  await collections.copies.createIndex({ _id: 'hashed' });
  await collections.journal.createIndex({ profile_id: 1, seq: 1 }, { unique: true });
  await collections.bookmarks.createIndexes([
    { name: 'by_url', key: { profile_id: 1, url_hash: 1 }, unique: true },
    { name: 'by_seq', key: { profile_id: 1, seq: 1, _id: 1 } },
    { name: 'by_terms', key: { profile_id: 1, terms: 1, created: 1, _id: 1 } },
    ...['created', 'updated', 'title', 'rating'].map((field) => ({
      name: `by_${field}`,
      key: { profile_id: 1, shelf: 1, [field]: 1, _id: 1 },
    })),
  ]);
  return collections;
}
