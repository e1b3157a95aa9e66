import type { BookmarkRecord } from './bookmark-record.ts';
import type { Condition } from './condition.ts';
import { type FoundBookmark, toStoredJson } from './found-bookmark.ts';
import type { IndexEntry, Shelf } from './index-entry.ts';
import type { PageIndex } from './page-index.ts';
import type { Order, Position } from './sort-keys.ts';

/** All that stays of a bookmark deleted for ever, so that programs which keep a copy learn of it. */
export interface Tombstone {
  id: number;
  purged_at: string;
}

/** The last thing that happened to a bookmark, in commit `seq`. */
export type Change = { seq: number; id: number } & (
  | { record: BookmarkRecord; purged_at?: undefined }
  | { record?: undefined; purged_at: string }
);

/** A bookmark on its way into a store. `json` is its record. */
export type Written = IndexEntry & { json: string };

export const toWritten = (entry: IndexEntry, record = entry.record): Written => ({
  ...entry,
  record,
  json: toStoredJson(record),
});

/** One atomic step in the life of a user's library. Steps are numbered from 1, with no gaps. */
export interface Commit {
  seq: number;
  added: Written[];
  changed: Written[];
  purged: Tombstone[];
  /** What it does to the library's summary, as JSON. */
  delta: string;
}

export interface JournalEntry {
  seq: number;
  delta: string;
}

export interface Selection {
  shelf: Shelf;
  condition: Condition;
  /** Only these bookmarks are looked at: some thousands at most. */
  among?: readonly number[] | undefined;
  /** How many bookmarks the shelf holds, for choosing a plan. */
  shelfSize: number;
  /** Stops the work when nobody waits for it any more. */
  signal?: AbortSignal | undefined;
}

export interface Slice {
  order: Order;
  after?: Position | undefined;
  limit: number;
}

/** Up to this many matches, sorting them is cheaper than walking a sort index until the page is full. */
export const sortingLimit = ({ shelfSize }: Selection, { limit }: Slice): number =>
  Math.min(Math.ceil(Math.sqrt(shelfSize * limit)), 10_000);

/** How much one commit of long work should hold. */
export interface CommitLimits {
  bookmarks: number;
  characters: number;
}

/** The part of the library that each engine writes for itself. A method for one library takes its owner first. */
export abstract class LibraryStore {
  abstract readonly pages: PageIndex;
  /** For a user who has the instance to themselves. */
  abstract readonly limits: CommitLimits;

  /** The profile ids of all libraries, for housekeeping. */
  abstract owners(): Promise<string[]>;

  /** The number of the last commit, all of which can now be read. */
  abstract head(profileId: string): Promise<number>;

  /** Durable once it resolves. False, with nothing written, if another commit has taken that number. */
  abstract commit(profileId: string, commit: Commit): Promise<boolean>;

  /** These two include the trash. */
  abstract byIds(profileId: string, ids: readonly number[]): Promise<BookmarkRecord[]>;
  abstract byUrlHashes(profileId: string, hashes: readonly string[]): Promise<Map<string, BookmarkRecord>>;

  /** Unparsed, for a caller who may only pass them on. */
  abstract findStored(profileId: string, selection: Selection, slice: Slice): Promise<FoundBookmark[]>;
  abstract count(profileId: string, selection: Selection): Promise<number>;

  async find(profileId: string, selection: Selection, slice: Slice): Promise<BookmarkRecord[]> {
    return (await this.findStored(profileId, selection, slice)).map(({ record }) => record);
  }

  /** In the order of `[seq, id]`. */
  abstract changesAfter(
    profileId: string,
    after: [seq: number, id: number],
    throughSeq: number,
    limit: number,
  ): Promise<Change[]>;

  /** Forgets the purges before an ISO time, and moves the horizon past them. */
  abstract dropTombstones(profileId: string, beforeTime: string): Promise<void>;

  /** The last commit whose purges may have been forgotten. */
  abstract horizon(profileId: string): Promise<number>;

  /**
   * Removes a deleted user's library, up to `limit` rows of each kind at a time. False once nothing is left.
   * The head goes first, so that a writer who is still at work finds no commit to follow.
   */
  abstract eraseSome(profileId: string, limit: number): Promise<boolean>;

  abstract journalAfter(profileId: string, seq: number, limit: number): Promise<JournalEntry[]>;
  abstract trimJournal(profileId: string, throughSeq: number): Promise<void>;
}
