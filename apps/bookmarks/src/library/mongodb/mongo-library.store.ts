import { BatchSize, type MongoDatabase, rethrowMongoError } from '@dogear/shared/storage';
import { fromStoredJson } from '../found-bookmark.ts';
import { JoinedReads } from '../joined-reads.ts';
import {
  type Change,
  type ChangeBatch,
  type Commit,
  type JournalEntry,
  LibraryStore,
  type Selection,
  type Slice,
} from '../library.store.ts';
import { asMatch, largestAmong, type Match } from '../match.ts';
import { type Collections, openCollections } from './collections.ts';
import { CommitLog } from './commit-log.ts';
import { type Projected, recordOrOutline } from './compile.ts';
import { CostlyReads } from './costly-reads.ts';
import { unpack } from './document-size.ts';
import { MongoPageIndex } from './mongo-page-index.ts';
import { MongoSearch } from './mongo-search.ts';

export class MongoLibraryStore extends LibraryStore {
  readonly pages: MongoPageIndex;
  /** A commit has to fit one document. A batch of ordinary bookmarks should fit one commit. */
  readonly limits = { bookmarks: 900, characters: 1_000_000 };
  private readonly log: CommitLog;
  private readonly heads = new JoinedReads<void, number>((profileId) => this.log.head(profileId));
  private readonly costlyReads = new CostlyReads();

  private constructor(private readonly collections: Collections) {
    super();
    this.log = new CommitLog(collections);
    this.pages = new MongoPageIndex(collections.pages, this.costlyReads);
  }

  static async open(database: MongoDatabase): Promise<MongoLibraryStore> {
    return new MongoLibraryStore(await openCollections(database));
  }

  owners(): Promise<string[]> {
    return this.collections.heads
      .find({}, { projection: { _id: 1 }, hint: '_id_' })
      .map(({ _id }) => _id)
      .toArray()
      .catch(rethrowMongoError);
  }

  head(profileId: string): Promise<number> {
    return this.heads.read(profileId).catch(rethrowMongoError);
  }

  commit(profileId: string, commit: Commit): Promise<boolean> {
    return this.log.commit(profileId, commit).catch(rethrowMongoError);
  }

  protected async matchIds(profileId: string, ids: readonly number[], largest: number): Promise<Match[]> {
    const found = await this.collections.bookmarks
      .find<Projected>(
        { profile_id: profileId, _id: { $in: ids }, record: { $exists: true } },
        { hint: '_id_', projection: recordOrOutline(largest) },
      )
      .toArray()
      .catch(rethrowMongoError);
    return found.map(({ stored }) => asMatch(stored));
  }

  async byUrlHashes(profileId: string, hashes: readonly string[]): Promise<Map<string, Match>> {
    const found = await this.collections.bookmarks
      .find<Projected & { url_hash: string }>(
        { profile_id: profileId, url_hash: { $in: hashes } },
        { hint: 'by_url', projection: { url_hash: 1, ...recordOrOutline(largestAmong(hashes.length)) } },
      )
      .toArray()
      .catch(rethrowMongoError);
    return new Map(found.map(({ url_hash, stored }) => [url_hash, asMatch(stored)]));
  }

  locate(profileId: string, selection: Selection, slice: Slice): Promise<Match[]> {
    return new MongoSearch(this.collections.bookmarks, this.costlyReads, profileId, selection)
      .find(slice)
      .catch(rethrowMongoError);
  }

  count(profileId: string, selection: Selection): Promise<number> {
    return new MongoSearch(this.collections.bookmarks, this.costlyReads, profileId, selection)
      .count()
      .catch(rethrowMongoError);
  }

  async changeBatch(
    profileId: string,
    after: [number, number],
    throughSeq: number,
    limit: number,
  ): Promise<ChangeBatch> {
    const [afterSeq, afterId] = after;
    const projection = { seq: 1, record: 1, purged_at: 1 };
    // `min` seeks to the pair itself, which no filter on two fields can express.
    const cursor = this.collections.rows
      .find({ profile_id: profileId }, { hint: 'by_seq', limit: limit + 1, projection })
      .min({ profile_id: profileId, seq: afterSeq, _id: afterId + 1 })
      .max({ profile_id: profileId, seq: Math.max(throughSeq, afterSeq) + 1, _id: 0 });
    const batch = new BatchSize(limit);
    const changes: Change[] = [];
    try {
      for await (const row of cursor) {
        const { _id: id, seq } = row;
        if (seq > throughSeq || !batch.takes('record' in row ? row.record.length : 0)) break;
        changes.push(
          'record' in row ? { seq, id, record: fromStoredJson(row.record) } : { seq, id, purged_at: row.purged_at },
        );
      }
    } catch (error) {
      rethrowMongoError(error);
    }
    return { changes, more: batch.hasMore };
  }

  async dropTombstones(profileId: string, beforeTime: string): Promise<void> {
    const { rows, heads } = this.collections;
    const old = { profile_id: profileId, shelf: 'purged', purged_at: { $lt: beforeTime } } as const;
    const last = await rows.findOne(old, { sort: { seq: -1 }, hint: 'by_created' }).catch(rethrowMongoError);
    if (!last) return;
    await heads.updateOne({ _id: profileId }, { $max: { horizon: last.seq } }).catch(rethrowMongoError);
    await rows.deleteMany({ ...old, seq: { $lte: last.seq } }, { hint: 'by_created' }).catch(rethrowMongoError);
  }

  async horizon(profileId: string): Promise<number> {
    const { heads } = this.collections;
    const head = await heads.findOne({ _id: profileId }, { projection: { horizon: 1 } }).catch(rethrowMongoError);
    return head?.horizon ?? 0;
  }

  async eraseSome(profileId: string, limit: number): Promise<boolean> {
    const { heads, rows, journal } = this.collections;
    const owned = { profile_id: profileId };
    const batch = { limit, projection: { _id: 1 } };
    try {
      const { deletedCount } = await heads.deleteOne({ _id: profileId });
      const rowIds = (await rows.find(owned, { ...batch, hint: 'by_seq' }).toArray()).map(({ _id }) => _id);
      if (rowIds.length > 0) await rows.deleteMany({ ...owned, _id: { $in: rowIds } }, { hint: '_id_' });
      const entryIds = (await journal.find(owned, batch).toArray()).map(({ _id }) => _id);
      if (entryIds.length > 0) await journal.deleteMany({ ...owned, _id: { $in: entryIds } }, { hint: '_id_' });
      return deletedCount + rowIds.length + entryIds.length + (await this.pages.eraseSome(profileId)) > 0;
    } catch (error) {
      return rethrowMongoError(error);
    }
  }

  async journalAfter(profileId: string, seq: number, limit: number): Promise<JournalEntry[]> {
    const found = await this.collections.journal
      .find({ profile_id: profileId, seq: { $gt: seq } }, { sort: { seq: 1 }, limit, singleBatch: true })
      .toArray()
      .catch(rethrowMongoError);
    const batch = new BatchSize();
    const entries: JournalEntry[] = [];
    for (const entry of found) {
      const delta = await unpack(entry.delta);
      if (!batch.takes(delta.length)) break;
      entries.push({ seq: entry.seq, delta });
    }
    return entries;
  }

  async trimJournal(profileId: string, throughSeq: number): Promise<void> {
    await this.collections.journal
      .deleteMany({ profile_id: profileId, seq: { $lte: throughSeq } })
      .catch(rethrowMongoError);
  }
}
