import { setTimeout as sleep } from 'node:timers/promises';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import * as z from 'zod';
import type { Collection, CollectionSpec, Database } from '../../storage/index.ts';
import { CLOCK_TOLERANCE_MS } from '../clock.ts';
import type { Logger } from '../logger.ts';
import type { SystemClient } from '../system-client.ts';

/** `id` is what this service knows the user by. */
interface Deletion {
  id: string;
  recordedAt: number;
  /** When the next pass may begin. During a pass, this is when another instance may take over. */
  dueAt: number;
  passes: number;
}

export const DELETIONS: CollectionSpec<Deletion> = { name: 'deletions', indexes: [{ fields: ['dueAt'] }] };

const POLL_MS = 2_000;
const CLAIM_MS = 10_000;
/** After this long, a large library gives way to the other deletions. */
const TURN_MS = 2_000;
const BREATH_MS = 2;
/** A request that was let in before the deletion may write after a pass, so passes repeat for longer than any lasts. */
const WATCH_MS = 60 * 60_000;
const MAX_PAUSE_MS = 30_000;
const REMINDER_MS = 10 * 60_000;

/** Removes what one service keeps of deleted users. Any instance may do any part, and do it again. */
export abstract class Purger implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly deletions: Collection<Deletion>;
  private readonly stopping = new AbortController();
  private readonly warnedAt = new Map<string, number>();
  private loops: Promise<void>[] = [];

  /** `source` is the service to ask who is gone. */
  constructor(
    database: Database,
    private readonly logger: Logger,
    private readonly source?: SystemClient,
  ) {
    this.deletions = database.collection(DELETIONS);
  }

  /** Removes one short batch. False if there is nothing more to remove. */
  protected abstract purgeSome(id: string): Promise<boolean>;

  protected afterFirstPass?(id: string): Promise<void>;

  /** From here on the purge finishes by itself, even after a crash. */
  record(id: string): Promise<void> {
    return this.deletions.put({ id, recordedAt: Date.now(), dueAt: Date.now(), passes: 0 });
  }

  onApplicationBootstrap(): void {
    const { source } = this;
    this.loops = [this.repeat('Deleted accounts cannot be purged for now.', () => this.purgeDue())];
    if (source) this.loops.push(this.repeat('Cannot ask which accounts were deleted.', () => this.takeOver(source)));
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    this.source?.close();
    await Promise.all(this.loops);
  }

  private async repeat(failure: string, step: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    while (await sleep(POLL_MS, true, { signal, ref: false }).catch(() => false)) {
      await step().catch((error: unknown) => signal.aborted || this.warn(failure, error));
    }
  }

  /** An outage fails every poll alike. */
  private warn(failure: string, err: unknown): void {
    const line = err instanceof Error ? `${failure} ${err.message}` : failure;
    for (const [old, at] of this.warnedAt) if (performance.now() - at > REMINDER_MS) this.warnedAt.delete(old);
    if (this.warnedAt.has(line)) return;
    this.warnedAt.set(line, performance.now());
    this.logger.warn({ err }, failure);
  }

  private async takeOver(source: SystemClient): Promise<void> {
    for (const id of z.array(z.string()).parse(JSON.parse(await source.call('GET', '/internal/deletions')))) {
      if (this.stopping.signal.aborted) return;
      await this.record(id);
      await source.call('DELETE', `/internal/deletions/${encodeURIComponent(id)}`);
    }
  }

  private async purgeDue(): Promise<void> {
    // No pause is this long, so the clock was set back.
    const tooLate = { dueAt: { gt: Date.now() + MAX_PAUSE_MS + CLOCK_TOLERANCE_MS } };
    if (await this.deletions.findOne(tooLate)) await this.deletions.updateAll(tooLate, { dueAt: Date.now() });
    while (!this.stopping.signal.aborted) {
      const now = Date.now();
      const due = await this.deletions.update(
        { dueAt: { lte: now } },
        { dueAt: now + CLAIM_MS },
        { sort: { dueAt: 'asc' } },
      );
      if (!due) return;
      if (await this.takeTurn(due.id)) await this.endPass(due);
      else await this.deletions.update({ id: due.id }, { dueAt: Date.now() });
    }
  }

  private async endPass({ id, recordedAt, passes }: Deletion): Promise<void> {
    if (passes === 0) await this.afterFirstPass?.(id);
    const pause = Math.min(POLL_MS * 2 ** passes, MAX_PAUSE_MS);
    if (Date.now() - recordedAt > WATCH_MS) await this.deletions.delete({ id, recordedAt });
    else await this.deletions.update({ id }, { dueAt: Date.now() + pause, passes: passes + 1 });
  }

  /** True if nothing is left. */
  private async takeTurn(id: string): Promise<boolean> {
    const endsAt = performance.now() + TURN_MS;
    while (await this.purgeSome(id)) {
      // SQLite never gives way to requests by itself.
      await sleep(BREATH_MS);
      if (this.stopping.signal.aborted || performance.now() > endsAt) return false;
    }
    return true;
  }
}
