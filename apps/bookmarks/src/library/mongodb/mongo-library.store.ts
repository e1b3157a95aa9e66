import { type MongoDatabase, rethrowMongoError } from '@dogear/shared/storage';
import type { BookmarkRecord } from '../bookmark-record.ts';
import { type Commit, type JournalEntry, LibraryStore, type Selection, type Slice } from '../library.store.ts';
import { type Collections, openCollections } from './collections.ts';
import { CommitLog } from './commit-log.ts';
import { MongoSearch } from './mongo-search.ts';

export class MongoLibraryStore extends LibraryStore {
  private readonly log: CommitLog;

  private constructor(private readonly collections: Collections) {
    super();
    this.log = new CommitLog(collections);
  }

  static async open(database: MongoDatabase): Promise<MongoLibraryStore> {
    return new MongoLibraryStore(await openCollections(database));
  }

  head(profileId: string): Promise<number> {
    return this.log.head(profileId).catch(rethrowMongoError);
  }

  commit(profileId: string, commit: Commit): Promise<boolean> {
    return this.log.commit(profileId, commit).catch(rethrowMongoError);
  }

  async byIds(profileId: string, ids: readonly number[]): Promise<BookmarkRecord[]> {
    const found = await this.collections.bookmarks
      .find({ profile_id: profileId, _id: { $in: ids } }, { hint: '_id_', projection: { record: 1 } })
      .toArray()
      .catch(rethrowMongoError);
    return found.map(({ record }) => record);
  }

  async byUrlHashes(profileId: string, hashes: readonly string[]): Promise<Map<string, BookmarkRecord>> {
    const found = await this.collections.bookmarks
      .find(
        { profile_id: profileId, url_hash: { $in: hashes } },
        { hint: 'by_url', projection: { url_hash: 1, record: 1 } },
      )
      .toArray()
      .catch(rethrowMongoError);
    return new Map(found.map(({ url_hash, record }) => [url_hash, record]));
  }

  find(profileId: string, selection: Selection, slice: Slice): Promise<BookmarkRecord[]> {
    return new MongoSearch(this.collections.bookmarks, profileId, selection).find(slice).catch(rethrowMongoError);
  }

  count(profileId: string, selection: Selection): Promise<number> {
    return new MongoSearch(this.collections.bookmarks, profileId, selection).count().catch(rethrowMongoError);
  }

  journalAfter(profileId: string, seq: number, limit: number): Promise<JournalEntry[]> {
    return this.collections.journal
      .find({ profile_id: profileId, seq: { $gt: seq } }, { sort: { seq: 1 }, limit })
      .toArray()
      .catch(rethrowMongoError);
  }

  async trimJournal(profileId: string, throughSeq: number): Promise<void> {
    await this.collections.journal
      .deleteMany({ profile_id: profileId, seq: { $lte: throughSeq } })
      .catch(rethrowMongoError);
  }
}
