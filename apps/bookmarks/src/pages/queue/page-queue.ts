import { LOGGER, type Logger, SETTINGS, type Settings } from '@dogear/shared/service';
import { type BeforeApplicationShutdown, Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { letOthersIn } from '../../library/turns.ts';
import { JobRunner } from '../../jobs/job-runner.ts';
import { dueOf } from '../../library/bookmark-record.ts';
import { type Commit, LibraryStore } from '../../library/library.store.ts';
import { Library } from '../../library/library.ts';
import { delayUntil, DuePages, type Lane, laneOf } from './due-pages.ts';
import { FETCH_JOBS } from './fetch-jobs.ts';
import { PageVisitor } from './page-visitor.ts';
import { Slice, type Visit } from './slice.ts';

const LANES: Lane[] = ['fresh', 'backlog'];
const USERS_AT_ONCE: Record<Lane, number> = { fresh: 8, backlog: 4 };
const SWEEP_MS = 15 * 60_000;
/** A save is answered before its wake is written, and a burst of saves shares one. */
const GATHER_MS = 50;

/** Keeps one job for each user and lane, due when the first of its pages is. */
@Injectable()
export class PageQueue implements OnModuleInit, BeforeApplicationShutdown {
  private readonly wakes = new Map<string, { due: number; timer: NodeJS.Timeout }>();
  private readonly running = new Set<string>();
  private hasSwept = false;

  constructor(
    private readonly library: Library,
    private readonly store: LibraryStore,
    private readonly duePages: DuePages,
    private readonly visitor: PageVisitor,
    private readonly jobs: JobRunner,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    if (!this.settings.fetch) return;
    for (const lane of LANES) {
      const run = (profileId: string, signal: AbortSignal): Promise<number | void> => this.run(profileId, lane, signal);
      this.jobs.handle(FETCH_JOBS[lane], { run, giveUp: () => Promise.resolve(SWEEP_MS) }, USERS_AT_ONCE[lane]);
    }
    this.jobs.repeat('fetch-sweep', SWEEP_MS, (signal) => this.sweep(signal));
    this.library.onCommit((profileId, commit) => this.notice(profileId, commit));
  }

  beforeApplicationShutdown(): void {
    for (const { timer } of this.wakes.values()) clearTimeout(timer);
  }

  private async run(profileId: string, lane: Lane, signal: AbortSignal): Promise<number | void> {
    const visit: Visit = (record, turn, report) => this.visitor.visit(profileId, record, turn, report);
    const key = `${lane}:${profileId}`;
    this.running.add(key);
    try {
      await new Slice(profileId, lane, this.library, this.duePages, visit).run(signal);
    } finally {
      this.running.delete(key);
    }
    await letOthersIn();
    // Going to the back of the line is what gives other users their turn.
    const [next] = await this.duePages.groups(profileId, lane);
    return next && delayUntil(next[0]);
  }

  private notice(profileId: string, { added, changed }: Commit): void {
    for (const { record, shelf } of [...added, ...changed]) {
      const due = dueOf(record);
      if (due !== undefined && shelf === 'live') this.wakeSoon(profileId, due);
    }
  }

  private wakeSoon(profileId: string, due: number): void {
    const lane = laneOf(due);
    const key = `${lane}:${profileId}`;
    const gathering = this.wakes.get(key);
    if (gathering) {
      gathering.due = Math.min(gathering.due, due);
      return;
    }
    const timer = setTimeout(() => {
      this.wakes.delete(key);
      this.jobs
        .wake(FETCH_JOBS[lane], profileId, delayUntil(wake.due))
        .catch((err: unknown) => this.logger.warn({ err }, 'New pages will wait for the next sweep'));
    }, GATHER_MS).unref();
    const wake = { due, timer };
    this.wakes.set(key, wake);
  }

  /** Finds the pages whose wake was lost in a crash, and those saved while fetching was off. */
  private async sweep(signal: AbortSignal): Promise<void> {
    for (const profileId of await this.store.owners()) {
      for (const lane of LANES) {
        if (!(await this.duePages.hasNew(profileId, lane))) continue;
        // After a start, fresh saves do not wait for the lease of a process that may have died.
        const takesOver = !this.hasSwept && lane === 'fresh' && !this.running.has(`${lane}:${profileId}`);
        await this.jobs[takesOver ? 'schedule' : 'wake'](FETCH_JOBS[lane], profileId);
      }
      await letOthersIn();
      signal.throwIfAborted();
    }
    this.hasSwept = true;
  }
}
