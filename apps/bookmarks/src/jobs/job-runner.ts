import { randomUUID } from 'node:crypto';
import { LOGGER, type Logger } from '@dogear/shared/service';
import { type Collection, type CollectionSpec, Database, StorageUnavailableError } from '@dogear/shared/storage';
import { type BeforeApplicationShutdown, Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';

interface Job {
  id: string;
  kind: string;
  /** What the job is about, such as an import's id. */
  subject: string;
  /** When it may next be claimed. While it runs, this is the end of its lease. */
  due_at: number;
  claim: string | null;
  attempts: number;
}

export const JOBS: CollectionSpec<Job> = { name: 'jobs', indexes: [{ fields: ['due_at'] }] };

export interface JobHandler {
  /** Must be safe to run again after stopping anywhere, and must throw soon after `signal` aborts. */
  run(subject: string, signal: AbortSignal): Promise<void>;
  /** Records that the job failed too often to be tried again. */
  giveUp(subject: string): Promise<void>;
}

const LEASE_MS = 8_000;
const RENEW_MS = 2_000;
const POLL_MS = 1_000;
const RETRY_MS = 1_000;
const MAX_RUNNING = 4;
/** A crash counts too, so that a job which brings the process down cannot do so for ever. */
export const MAX_ATTEMPTS = 10;

/** Background work that outlives the process. Any instance may claim a job, and holds it for as long as it renews. */
@Injectable()
export class JobRunner implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly jobs: Collection<Job>;
  private readonly handlers = new Map<string, JobHandler>();
  private readonly repeating: string[] = [];
  private readonly workers = new Set<Promise<void>>();
  private readonly stopping = new AbortController();
  private poll: NodeJS.Timeout | undefined;

  constructor(
    database: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.jobs = database.collection(JOBS);
  }

  handle(kind: string, handler: JobHandler): void {
    this.handlers.set(kind, handler);
  }

  /** There is one job for each kind and subject: scheduling it again moves it. */
  async schedule(kind: string, subject: string, delayMs = 0): Promise<void> {
    const due_at = Date.now() + delayMs;
    await this.jobs.put({ id: `${kind}:${subject}`, kind, subject, due_at, claim: null, attempts: 0 });
    if (delayMs === 0) this.addWorker();
  }

  /** Runs a task whenever an instance starts, and then at intervals, on any one instance. Call it before the start. */
  repeat(kind: string, intervalMs: number, task: (signal: AbortSignal) => Promise<void>): void {
    const again = (): Promise<void> => this.schedule(kind, '', intervalMs);
    this.handle(kind, { run: (_subject, signal) => task(signal).then(again), giveUp: again });
    this.repeating.push(kind);
  }

  async onApplicationBootstrap(): Promise<void> {
    for (const kind of this.repeating) await this.schedule(kind, '');
    this.poll = setInterval(() => this.addWorker(), POLL_MS).unref();
    this.addWorker();
  }

  async beforeApplicationShutdown(): Promise<void> {
    clearInterval(this.poll);
    this.stopping.abort();
    await Promise.all(this.workers);
  }

  private addWorker(): void {
    if (this.workers.size >= MAX_RUNNING) return;
    const worker: Promise<void> = this.work()
      .catch((error: unknown) => this.logger.warn({ err: error }, 'The list of jobs could not be used'))
      .finally(() => this.workers.delete(worker));
    this.workers.add(worker);
  }

  private async work(): Promise<void> {
    while (!this.stopping.signal.aborted) {
      const job = await this.jobs.update(
        { due_at: { lte: Date.now() }, kind: { in: [...this.handlers.keys()] } },
        { due_at: Date.now() + LEASE_MS, claim: randomUUID() },
        { sort: { due_at: 'asc' } },
      );
      const handler = job && this.handlers.get(job.kind);
      if (!handler) return;
      await this.attempt(job, handler);
    }
  }

  private async attempt({ id, claim, subject, attempts }: Job, handler: JobHandler): Promise<void> {
    const held = { id, claim };
    const interrupted = new AbortController();
    const interrupt = (): void => interrupted.abort();
    const renewal = setInterval(() => {
      this.jobs.update(held, { due_at: Date.now() + LEASE_MS }).then((job) => job ?? interrupt(), interrupt);
    }, RENEW_MS);
    this.stopping.signal.addEventListener('abort', interrupt);

    try {
      this.stopping.signal.throwIfAborted();
      await this.jobs.update(held, { attempts: attempts + 1 });
      await (attempts < MAX_ATTEMPTS ? handler.run(subject, interrupted.signal) : handler.giveUp(subject));
      await this.jobs.delete(held);
    } catch (error) {
      const wasStopped = interrupted.signal.aborted || this.stopping.signal.aborted;
      if (!wasStopped) this.logger.error({ job: id, err: error }, 'A job failed, and will be tried again');
      // A shutdown or an outage is not the job's fault.
      const counted = wasStopped || error instanceof StorageUnavailableError ? attempts : attempts + 1;
      await this.jobs.update(held, {
        due_at: Date.now() + (wasStopped ? 0 : RETRY_MS),
        claim: null,
        attempts: counted,
      });
    } finally {
      clearInterval(renewal);
      this.stopping.signal.removeEventListener('abort', interrupt);
    }
  }
}
