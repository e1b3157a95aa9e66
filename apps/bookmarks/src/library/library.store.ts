import type { BookmarkRecord } from './bookmark-record.ts';
import { ALL, type Condition } from './condition.ts';
import { type FoundBookmark, toStoredJson } from './found-bookmark.ts';
import type { IndexEntry, Shelf } from './index-entry.ts';
import { ANY_SIZE, firstBatchOf, isWhole, largestAmong, type Match, positionIn } from './match.ts';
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

export interface ChangeBatch {
  changes: Change[];
  /** A batch may end short of its limit, so only this tells whether others follow. */
  more: boolean;
}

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

/** With no condition there is no plan to choose, so the size does not matter. */
export const wholeShelf = (shelf: Shelf): Selection => ({ shelf, condition: ALL, shelfSize: 0 });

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

const ROWS_PER_READ = 500;

/**
 * The part of the library that each engine writes for itself. A method for one library takes its owner first.
 * A record may have megabytes, so whatever reads many gives them in batches of bounded bytes.
 */
export abstract class LibraryStore {
  abstract readonly pages: PageIndex;
  /** For a user who has the instance to themselves. */
  abstract readonly limits: CommitLimits;

  /** The profile ids of all libraries, for housekeeping. */
  abstract owners(): Promise<string[]>;

  /** The number of the last commit, all of which can now be read. */
  abstract head(profileId: string): Promise<number>;

  /**
   * Durable once it resolves. False, with nothing written, if another commit has taken that number. One that could not
   * be applied is refused before anything is written.
   */
  abstract commit(profileId: string, commit: Commit): Promise<boolean>;

  /** Includes the trash, and comes in any order. A record of more than `largest` bytes is left unread. */
  protected abstract matchIds(profileId: string, ids: readonly number[], largest: number): Promise<Match[]>;
  /** Includes the trash. */
  abstract byUrlHashes(profileId: string, hashes: readonly string[]): Promise<Map<string, Match>>;

  /** The whole slice, though its large bookmarks are left unread. */
  abstract locate(profileId: string, selection: Selection, slice: Slice): Promise<Match[]>;
  abstract count(profileId: string, selection: Selection): Promise<number>;

  /** In the order of `[seq, id]`. */
  abstract changeBatch(
    profileId: string,
    after: [seq: number, id: number],
    throughSeq: number,
    limit: number,
  ): Promise<ChangeBatch>;

  /** For a few ids, since it holds them all. Includes the trash. */
  async byIds(profileId: string, ids: readonly number[]): Promise<BookmarkRecord[]> {
    return (await this.matchIds(profileId, ids, ANY_SIZE)).filter(isWhole).map(({ record }) => record);
  }

  /** In the order of the ids, trash included. Those that are gone are left out. */
  async locateIds(profileId: string, ids: readonly number[]): Promise<Match[]> {
    const matches = await this.matchIds(profileId, ids, largestAmong(ids.length));
    const byId = new Map(matches.map((match) => [match.id, match]));
    return ids.flatMap((id) => byId.get(id) ?? []);
  }

  /** Reads the large ones as they are now, and leaves out those that are gone. For one batch of matches. */
  async load(profileId: string, matches: readonly Match[]): Promise<FoundBookmark[]> {
    const large = matches.filter((match) => !isWhole(match)).map(({ id }) => id);
    if (large.length === 0) return matches.filter(isWhole);
    const read = new Map((await this.matchIds(profileId, large, ANY_SIZE)).map((match) => [match.id, match]));
    return matches.map((match) => read.get(match.id) ?? match).filter(isWhole);
  }

  async *loadInBatches(profileId: string, matches: readonly Match[]): AsyncGenerator<FoundBookmark[]> {
    for (let rest = matches; rest.length > 0;) {
      const batch = firstBatchOf(rest);
      rest = rest.slice(batch.length);
      yield await this.load(profileId, batch);
    }
  }

  async *recordsOf(profileId: string, matches: readonly Match[]): AsyncGenerator<BookmarkRecord[]> {
    for await (const batch of this.loadInBatches(profileId, matches)) {
      if (batch.length > 0) yield batch.map(({ record }) => record);
    }
  }

  async firstRecordsOf(profileId: string, matches: readonly Match[]): Promise<BookmarkRecord[]> {
    for await (const records of this.recordsOf(profileId, matches)) return records;
    return [];
  }

  /** Any number of bookmarks, in the order of their ids, a batch at a time. */
  async *walkIds(profileId: string, ids: readonly number[]): AsyncGenerator<BookmarkRecord[]> {
    for (let start = 0; start < ids.length; start += ROWS_PER_READ) {
      yield* this.recordsOf(profileId, await this.locateIds(profileId, ids.slice(start, start + ROWS_PER_READ)));
    }
  }

  /** Every match from a position on, a batch at a time. `limit` is how many rows each read asks for. */
  async *walk(profileId: string, selection: Selection, slice: Slice): AsyncGenerator<BookmarkRecord[]> {
    for (let { after } = slice; ;) {
      const matches = await this.locate(profileId, selection, { ...slice, after });
      const last = matches[slice.limit - 1];
      after = last && positionIn(slice.order, last);
      yield* this.recordsOf(profileId, matches);
      if (!after) return;
    }
  }

  /** One batch, which may end short of the limit. Only an empty one is the end. */
  async find(profileId: string, selection: Selection, slice: Slice): Promise<BookmarkRecord[]> {
    return this.firstRecordsOf(profileId, await this.locate(profileId, selection, slice));
  }

  /** Forgets the purges before an ISO time, and moves the horizon past them. */
  abstract dropTombstones(profileId: string, beforeTime: string): Promise<void>;

  /** The last commit whose purges may have been forgotten. */
  abstract horizon(profileId: string): Promise<number>;

  /**
   * Removes a deleted user's library, up to `limit` rows of each kind at a time. False once nothing is left.
   * The head goes first, so that a writer who is still at work finds no commit to follow.
   */
  abstract eraseSome(profileId: string, limit: number): Promise<boolean>;

  /** One batch, which may end short of the limit. */
  abstract journalAfter(profileId: string, seq: number, limit: number): Promise<JournalEntry[]>;
  abstract trimJournal(profileId: string, throughSeq: number): Promise<void>;
}
