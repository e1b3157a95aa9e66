import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { isDuplicateKey } from '@dogear/shared/storage';
import type { AnyBulkWriteOperation, MongoBulkWriteError } from 'mongodb';
import type { BookmarkRecord } from '../bookmark-record.ts';
import { indexEntry } from '../index-entry.ts';
import { type Commit, type Tombstone, toWritten, type Written } from '../library.store.ts';
import { type Collections, type Row, toDocument, toTombstoneDocument } from './collections.ts';
import { assertApplicable, pack, type Packed, unpack } from './document-size.ts';

const POLL_MS = 10;
const POLLS_BEFORE_HELPING = 50;
const MAX_REQUESTS = 2;
const MIN_ROWS_PER_REQUEST = 50;

interface StoredCommit {
  added: BookmarkRecord[];
  changed: BookmarkRecord[];
  purged: Tombstone[];
  delta: string;
}

type PackedCommit = Omit<Commit, 'delta'> & { delta: Packed };

const listOf = (entries: readonly Written[]): string => `[${entries.map(({ json }) => json).join()}]`;

/** A `StoredCommit` as JSON. Its records are text already. */
const toStoredCommit = ({ added, changed, purged, delta }: Commit): string =>
  `{"added":${listOf(added)},"changed":${listOf(changed)},${JSON.stringify({ purged, delta }).slice(1)}`;

const replacing = (row: Row): AnyBulkWriteOperation<Row> => ({
  replaceOne: {
    filter: { _id: row._id, profile_id: row.profile_id, seq: { $lt: row.seq } },
    replacement: row,
    hint: '_id_',
  },
});

/** Someone else has made that write already. */
function ignoreDuplicates(error: MongoBulkWriteError): undefined {
  const faults = error.writeErrors ? [error.writeErrors].flat() : [error];
  const isDurable = !error.result?.getWriteConcernError?.();
  if (faults.length === 0 || !faults.every(isDuplicateKey) || !isDurable) throw error;
}

/**
 * Atomic commits without transactions, which a standalone MongoDB lacks. Writing a commit into its library's head
 * document, on condition that the head has not moved, decides it. Applying it to the other collections can then be
 * repeated by anyone at any time, so whoever finds a commit left half done finishes it. No lock is held, and so a
 * writer that dies or stalls can neither block the others nor harm them.
 *
 * Only a commit that a majority holds is ever applied, so what the primary shows of a library cannot be rolled back.
 * A majority read would be worse: on a new primary it can lag behind the head, and a draft would build on old rows.
 */
export class CommitLog {
  private readonly applying = new Map<string, Promise<void>>();

  constructor(private readonly collections: Collections) {}

  async head(profileId: string): Promise<number> {
    const { heads } = this.collections;
    const head = await heads.findOne({ _id: profileId }, { projection: { seq: 1, pending: 1 } });
    if (!head?.pending) return head?.seq ?? 0;

    const unfinished = { _id: profileId, seq: head.seq, pending: true };
    for (let poll = 0; ; poll++) {
      const help = (): Promise<void> => this.whileApplying(profileId, this.finish(profileId, head.seq));
      await (this.applying.get(profileId) ?? (poll < POLLS_BEFORE_HELPING ? sleep(POLL_MS) : help()));
      if (!(await heads.findOne(unfinished, { projection: { seq: 1 } }))) return head.seq;
    }
  }

  async commit(profileId: string, commit: Commit): Promise<boolean> {
    const [stored, delta] = await Promise.all([pack(toStoredCommit(commit)), pack(commit.delta)]);
    assertApplicable([...commit.added, ...commit.changed], [stored, delta]);
    const decided = await this.collections.heads
      .updateOne(
        { _id: profileId, seq: commit.seq - 1, pending: false },
        { $set: { seq: commit.seq, pending: true, commit: stored } },
        { upsert: commit.seq === 1 },
      )
      .catch(ignoreDuplicates);
    if (!decided || decided.matchedCount + decided.upsertedCount === 0) return false;

    await this.whileApplying(profileId, this.apply(profileId, { ...commit, delta }));
    return true;
  }

  /** This instance's other requests wait for it. Were each to write the same large row, they would only hinder it. */
  private whileApplying(profileId: string, work: Promise<void>): Promise<void> {
    const applied: Promise<void> = work.finally(
      () => this.applying.get(profileId) === applied && this.applying.delete(profileId),
    );
    this.applying.set(profileId, applied);
    return applied;
  }

  private async finish(profileId: string, seq: number): Promise<void> {
    // Read by a write, which waits until the commit is durable: one that could be rolled back must not be applied.
    const abandoned = await this.collections.heads.findOneAndUpdate(
      { _id: profileId, seq, pending: true },
      { $currentDate: { recovered_at: true } },
    );
    if (!abandoned) return;
    const { added, changed, purged, delta } = JSON.parse(await unpack(abandoned.commit)) as StoredCommit;
    await this.apply(profileId, {
      seq,
      added: added.map((record) => toWritten(indexEntry(record))),
      changed: changed.map((record) => toWritten(indexEntry(record))),
      purged,
      delta: await pack(delta),
    });
  }

  private async apply(profileId: string, { seq, added, changed, purged, delta }: PackedCommit): Promise<void> {
    const { heads, journal } = this.collections;
    await Promise.all([
      this.writeRows(added, (entry) => ({ insertOne: { document: toDocument(profileId, seq, entry) } })),
      this.writeRows(changed, (entry) => replacing(toDocument(profileId, seq, entry))),
      this.writeRows(purged, (tombstone) => replacing(toTombstoneDocument(profileId, seq, tombstone))),
      journal.insertOne({ profile_id: profileId, seq, delta }).catch(ignoreDuplicates),
    ]);
    if (purged.length > 0)
      await this.dropCopies(
        profileId,
        purged.map(({ id }) => id),
      );
    // If this write is lost, the commit is merely applied once more.
    await heads.updateOne(
      { _id: profileId, seq },
      { $set: { pending: false, commit: '' } },
      { writeConcern: { w: 1, journal: false } },
    );
  }

  /**
   * The server spends nearly all of a large commit on index keys, and gives each request one core. So the rows go in
   * two requests at once, and it works on the first while the second is being encoded. More only contend for pages.
   */
  private async writeRows<T>(items: readonly T[], toWrite: (item: T) => AnyBulkWriteOperation<Row>): Promise<void> {
    const size = Math.max(MIN_ROWS_PER_REQUEST, Math.ceil(items.length / MAX_REQUESTS));
    const send = async (start: number): Promise<void> => {
      for (let turn = 0; turn < start; turn += size) await nextTurn();
      const writes = items.slice(start, start + size).map(toWrite);
      await this.collections.rows.bulkWrite(writes, { ordered: false }).catch(ignoreDuplicates);
    };
    await Promise.all(Array.from({ length: Math.ceil(items.length / size) }, (_, index) => send(index * size)));
  }

  /** After the bookmarks have gone, so that whoever is saving a copy just now sees that, and removes it again. */
  private async dropCopies(profileId: string, ids: number[]): Promise<void> {
    const { pages, copies, earlierCopies } = this.collections;
    await Promise.all([
      pages.deleteMany({ profile_id: profileId, _id: { $in: ids } }, { hint: '_id_' }),
      copies.deleteMany({ _id: { $in: ids.map(String) } }),
      earlierCopies.deleteMany({ bookmark_id: { $in: ids.map(String) } }),
    ]);
  }
}
