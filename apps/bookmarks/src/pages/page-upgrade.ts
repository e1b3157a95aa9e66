import { urlKey } from '@dogear/shared/contracts';
import type { Database } from '@dogear/shared/storage';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { walkLibrary } from '../backup/walk-library.ts';
import { writeInBatches } from '../bulk/batches.ts';
import { JobRunner } from '../jobs/job-runner.ts';
import { JOBS, newJob } from '../jobs/job.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { LibraryStore } from '../library/library.store.ts';
import { Library } from '../library/library.ts';
import { letOthersIn } from '../library/turns.ts';
import { Copies } from './copies/copies.ts';
import { hasFailedTooLong, turnsDogearAway } from './queue/failing.ts';

const JOB = 'page-upgrade';
const BATCH = 200;
const RETRY_MS = 60 * 60_000;

/** For the migration to format 2, which cannot commit: on SQLite it runs inside a transaction. */
export const schedulePageUpgrade = (database: Database): Promise<void> =>
  database.collection(JOBS).put(newJob(JOB, '', 0));

const lacksDeadMark = (record: BookmarkRecord): boolean =>
  !record.page.dead &&
  !turnsDogearAway(record.page) &&
  hasFailedTooLong(record, Date.parse(record.page.checked_at ?? ''));

/**
 * Format 1 marked no page as dead, and hid a copy when its bookmark's address was edited. This mends both by ordinary
 * commits, which keep the index and the summary right. It may be repeated.
 */
@Injectable()
export class PageUpgrade implements OnModuleInit {
  constructor(
    private readonly library: Library,
    private readonly store: LibraryStore,
    private readonly copies: Copies,
    private readonly jobs: JobRunner,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(JOB, { run: (_subject, signal) => this.run(signal), giveUp: () => Promise.resolve(RETRY_MS) });
  }

  private async run(signal: AbortSignal): Promise<void> {
    for (const profileId of await this.store.owners()) {
      const suspects = new Map<number, { isDead: boolean }>();
      for await (const { record } of walkLibrary(this.store, profileId)) {
        signal.throwIfAborted();
        const isDead = record !== undefined && lacksDeadMark(record);
        if (record && (isDead || !record.page.has_copy)) suspects.set(record.id, { isDead });
        if (suspects.size < BATCH) continue;
        await this.mend(profileId, suspects);
        suspects.clear();
      }
      await this.mend(profileId, suspects);
    }
  }

  private async mend(profileId: string, suspects: Map<number, { isDead: boolean }>): Promise<void> {
    await letOthersIn();
    const copyUrls = await this.copies.urlsOf([...suspects.keys()]);
    const ids = [...suspects].filter(([id, { isDead }]) => isDead || copyUrls.has(id)).map(([id]) => id);
    await writeInBatches(this.library, profileId, ids, (draft, records) => {
      for (const record of records) {
        const page = { ...record.page };
        if (lacksDeadMark(record)) page.dead = true;
        const copyUrl = copyUrls.get(record.id);
        if (!page.has_copy && copyUrl !== undefined) {
          page.has_copy = true;
          if (copyUrl === null || urlKey(copyUrl) !== urlKey(record.url)) page.copy_url = copyUrl;
        }
        draft.update(record, { page });
      }
      return draft.after.size;
    });
  }
}
