import { LOGGER, type Logger } from '@dogear/shared/service';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { JobRunner } from '../jobs/job-runner.ts';
import { LibraryStore } from '../library/library.store.ts';
import { Library } from '../library/library.ts';

export const TOMBSTONE_JOB = 'drop-tombstones';
const DAY_MS = 24 * 60 * 60_000;
const KEPT_MS = 90 * DAY_MS;

/** Forgets purged bookmarks once every copy has had time to hear of them. */
@Injectable()
export class TombstoneExpiry implements OnModuleInit {
  constructor(
    private readonly library: Library,
    private readonly store: LibraryStore,
    private readonly jobs: JobRunner,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    // A job that is lost costs little: the next one also drops what it would have.
    this.jobs.handle(TOMBSTONE_JOB, { run: (subject) => this.drop(subject), giveUp: () => Promise.resolve() });
    this.library.onCommit((profileId, { purged }) => {
      if (purged.length === 0) return;
      // One job for each day, or daily purges would put a single one off for ever.
      this.jobs
        .schedule(TOMBSTONE_JOB, `${profileId}@${Math.floor(Date.now() / DAY_MS)}`, KEPT_MS + DAY_MS)
        .catch((err: unknown) => this.logger.warn({ err }, 'The expiry of tombstones could not be scheduled'));
    });
  }

  private drop(subject: string): Promise<void> {
    const [profileId = ''] = subject.split('@');
    return this.store.dropTombstones(profileId, new Date(Date.now() - KEPT_MS).toISOString());
  }
}
