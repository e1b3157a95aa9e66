import { setTimeout as sleep } from 'node:timers/promises';
import { StorageUnavailableError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from './bookmark-record.ts';
import { Draft } from './draft.ts';
import { IdPool } from './id-pool.ts';
import { urlHash } from './index-entry.ts';
import { JoinedReads } from './joined-reads.ts';
import { KeyedQueue } from './keyed-queue.ts';
import { type Commit, type CommitLimits, LibraryStore } from './library.store.ts';
import { deltaBetween } from './summary/delta.ts';
import { Summaries } from './summary/summaries.ts';
import { letOthersIn } from './turns.ts';

const MAX_ATTEMPTS = 200;
const MAX_BACKOFF_MS = 50;
/** Others wait while a commit is being decided, and on SQLite their saves wait until it is written. */
const LIMITS_IN_COMPANY: CommitLimits = { bookmarks: 200, characters: 500_000 };
const REST_IN_COMPANY_MS = 12;

type CommitListener = (profileId: string, commit: Commit) => void;

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Every change to a user's bookmarks goes through here. */
@Injectable()
export class Library {
  private readonly writers = new KeyedQueue();
  private readonly reads = new JoinedReads(async (profileId, ids: number[]) => {
    const records = await this.store.byIds(profileId, [...new Set(ids)]);
    return new Map(records.map((record) => [record.id, record]));
  });
  private readonly listeners: CommitListener[] = [];

  constructor(
    private readonly store: LibraryStore,
    private readonly summaries: Summaries,
    private readonly ids: IdPool,
  ) {}

  /** Hears of this instance's commits once they are durable. A listener must not throw. */
  onCommit(listener: CommitListener): void {
    this.listeners.push(listener);
  }

  /** How many bookmarks long work, such as an import, should put in its next commit. Ask before each. */
  batchSize(profileId: string): number {
    return this.limitsFor(profileId).bookmarks;
  }

  /** For long work, between its commits. The others' requests that one commit held up must be gone before the next. */
  async giveWay(profileId: string): Promise<void> {
    await (this.summaries.hasCompany(profileId) ? sleep(REST_IN_COMPANY_MS) : letOthersIn());
  }

  /** These two include the trash. */
  async byId(profileId: string, id: number): Promise<BookmarkRecord | undefined> {
    return (await this.reads.read(profileId, id)).get(id);
  }

  async byUrl(profileId: string, url: string): Promise<BookmarkRecord | undefined> {
    const matches = await this.store.byUrlHashes(profileId, [urlHash(url)]);
    return (await this.store.load(profileId, [...matches.values()]))[0]?.record;
  }

  /**
   * Commits what `decide` does to the draft, all or nothing, as if no one else were writing. If another instance
   * commits first, `decide` runs again on a new draft, so it must return its results, not add them to outer state.
   */
  write<T>(profileId: string, decide: (draft: Draft) => Promise<T>): Promise<T> {
    return this.writers.run(profileId, async () => {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const summary = await this.summaries.current(profileId);
        const draft = new Draft(profileId, this.store, this.ids, summary, this.limitsFor(profileId));
        const result = await decide(draft);
        if (await this.commit(profileId, draft)) return result;
        await sleep(Math.random() * Math.min(attempt * 2, MAX_BACKOFF_MS));
      }
      throw new StorageUnavailableError('This library is being changed by too many writers at once.');
    });
  }

  private limitsFor(profileId: string): CommitLimits {
    return this.summaries.hasCompany(profileId) ? LIMITS_IN_COMPANY : this.store.limits;
  }

  private async commit(profileId: string, { seq, now, before, replaced, after, purged }: Draft): Promise<boolean> {
    if (after.size + purged.size === 0) return true;
    const entries = [...after.values()];
    // On demand, since a store can work it out while it writes the rest.
    const delta = once(() => deltaBetween([...replaced.values()], entries));
    const deltaJson = once(() => JSON.stringify(delta()));
    const commit = {
      seq,
      added: entries.filter(({ record }) => !before.has(record.id)),
      changed: entries.filter(({ record }) => before.has(record.id)),
      purged: Array.from(purged, (id) => ({ id, purged_at: now })),
      get delta(): string {
        return deltaJson();
      },
    };
    if (!(await this.store.commit(profileId, commit))) return false;
    this.summaries.committed(profileId, commit, delta());
    for (const listener of this.listeners) listener(profileId, commit);
    return true;
  }
}
