import { setImmediate as yieldTurn } from 'node:timers/promises';
import { LOGGER, type Logger } from '@dogear/shared/service';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { KeyedQueue } from '../keyed-queue.ts';
import { type JournalEntry, LibraryStore } from '../library.store.ts';
import { turns } from '../turns.ts';
import type { Delta } from './delta.ts';
import { SnapshotsStore } from './snapshots.store.ts';
import { Summary } from './summary.ts';

const CACHE_BYTES = 128 * 1024 * 1024;
const JOURNAL_PAGE = 25;
const MAX_LOADS = 5;
const COMPANY_MS = 10_000;
// A snapshot is due when the journal since the last one weighs more than the summary. Writing them therefore costs a
// constant share of all writing, and a cold start reads at most twice the summary's size.
const WEIGHT_PER_ENTRY = 2_000;
const MIN_WEIGHT = 1_000_000;

interface Kept {
  summary: Summary;
  journalWeight: number;
}

/** Keeps the summaries of recent users in memory. Each use checks for newer commits, so none is ever stale. */
@Injectable()
export class Summaries implements OnApplicationShutdown {
  private readonly kept = new LRUCache<string, Kept>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ summary }) => Math.min(summary.bytes + 2_000, CACHE_BYTES / 2),
  });
  /** Two are enough to know of someone besides any one user. */
  private readonly lastUsers = new LRUCache<string, true>({ max: 2, ttl: COMPANY_MS });
  private readonly catchingUp = new KeyedQueue();
  private readonly compacting = new KeyedQueue();

  constructor(
    private readonly store: LibraryStore,
    private readonly snapshots: SnapshotsStore,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  /** Whether another user has just searched or written: both begin with the summary. */
  hasCompany(profileId: string): boolean {
    return [...this.lastUsers.keys()].some((id) => id !== profileId);
  }

  async current(profileId: string): Promise<Summary> {
    this.lastUsers.set(profileId, true);
    const head = await this.store.head(profileId);
    const summary = this.kept.get(profileId)?.summary;
    if (summary && summary.seq >= head) return summary;
    return this.catchingUp.run(profileId, () => this.catchUp(profileId, head));
  }

  /** Takes in a commit of this process, which saves reading it back. */
  committed(profileId: string, entry: JournalEntry, delta: Delta): void {
    const kept = this.kept.get(profileId);
    if (!kept) return;
    this.advance(kept, entry, delta);
    if (kept.journalWeight < Math.max(kept.summary.usedBytes, MIN_WEIGHT)) return;
    kept.journalWeight = 0;
    this.keep(profileId, kept);
    this.compacting
      .run(profileId, () => this.compact(profileId, kept.summary))
      .catch((error: unknown) => this.logger.warn({ err: error }, 'A snapshot failed; the journal keeps its place.'));
  }

  async onApplicationShutdown(): Promise<void> {
    await this.compacting.drained();
  }

  /** The cache weighs an entry only when it is new. */
  private keep(profileId: string, kept: Kept): void {
    this.kept.delete(profileId);
    this.kept.set(profileId, kept);
  }

  private async compact(profileId: string, summary: Summary): Promise<void> {
    await yieldTurn();
    await this.store.trimJournal(profileId, await this.snapshots.save(profileId, summary));
  }

  private advance(kept: Kept, entry: JournalEntry, delta?: Delta): void {
    if (entry.seq !== kept.summary.seq + 1) return;
    kept.summary.apply(delta ?? (JSON.parse(entry.delta) as Delta));
    kept.summary.seq = entry.seq;
    kept.journalWeight += entry.delta.length + WEIGHT_PER_ENTRY;
  }

  private async catchUp(profileId: string, head: number): Promise<Summary> {
    let kept = this.kept.get(profileId) ?? (await this.load(profileId));
    for (let loads = 0; kept.summary.seq < head;) {
      const before = kept.summary.seq;
      for (const entry of await this.store.journalAfter(profileId, before, JOURNAL_PAGE)) {
        await turns.take(profileId, this.advance.bind(this, kept, entry));
      }
      if (kept.summary.seq > before) continue;
      // The next entry is gone, so a snapshot has replaced it.
      if (++loads > MAX_LOADS) throw new Error(`The journal of profile ${profileId} has a gap after ${before}.`);
      kept = await this.load(profileId);
    }
    this.keep(profileId, kept);
    return kept.summary;
  }

  private async load(profileId: string): Promise<Kept> {
    return { summary: (await this.snapshots.loadLatest(profileId)) ?? new Summary(), journalWeight: 0 };
  }
}
