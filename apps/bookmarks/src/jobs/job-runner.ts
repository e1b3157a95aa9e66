import { randomUUID } from 'node:crypto';
import { instruments, LOGGER, type Logger } from '@dogear/shared/service';
import { type Collection, Database, DuplicateError, ifDiskFull, StorageUnavailableError } from '@dogear/shared/storage';
import { type BeforeApplicationShutdown, Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { JobClock } from './job-clock.ts';
import { dueIn, type Job, JOBS, newJob } from './job.ts';

export { JOBS };

export interface JobHandler {
  /**
   * Must be safe to run again after stopping anywhere, and must throw soon after `signal` aborts.
   * A job with more to do gives the delay in milliseconds until its next run.
   */
  run(subject: string, signal: AbortSignal): Promise<number | void>;
  /** Records that the job failed too often to be tried again. */
  giveUp(subject: string): Promise<number | void>;
}

/** Kinds of job that share a number of workers. */
interface Pool {
  handlers: Map<string, JobHandler>;
  workers: Set<Promise<void>>;
  size: number;
  running: Set<Job>;
  /** One claim at a time, so that each knows what the one before it took. */
  claiming: Promise<unknown>;
}

const newPool = (size: number): Pool => ({
  handlers: new Map(),
  workers: new Set(),
  size,
  running: new Set(),
  claiming: Promise.resolve(),
});

/** Whoever holds half of a pool's workers. While one is free, there is at most one such owner. */
function ownerAtLimit({ running, size }: Pool): string | null | undefined {
  const owners = Array.from(running, ({ owner }) => owner);
  return owners.find((owner) => owner && owners.filter((other) => other === owner).length >= size / 2);
}

const released = (delayMs: number): Partial<Job> => ({ ...dueIn(delayMs), claim: null, attempts: 0 });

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
  private readonly clock: JobClock;
  private readonly common = newPool(MAX_RUNNING);
  private readonly pools = [this.common];
  private readonly repeating: string[] = [];
  private readonly stopping = new AbortController();
  private poll: NodeJS.Timeout | undefined;

  constructor(
    database: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.jobs = database.collection(JOBS);
    this.clock = new JobClock(this.jobs);
    instruments.meter?.watchDueJobs(() => this.jobs.count({ due_at: { lte: Date.now() } }));
  }

  /** With `ownWorkers`, jobs of this kind neither wait for other kinds nor hold them up. */
  handle(kind: string, handler: JobHandler, ownWorkers?: number): void {
    const pool = ownWorkers ? newPool(ownWorkers) : this.common;
    if (ownWorkers) this.pools.push(pool);
    pool.handlers.set(kind, handler);
  }

  /** There is one job for each kind and subject: scheduling it again moves it. One owner gets half of the workers. */
  async schedule(kind: string, subject: string, delayMs = 0, owner?: string): Promise<void> {
    await this.jobs.put(newJob(kind, subject, delayMs, owner));
    if (delayMs === 0) this.addWorkers(kind);
  }

  /** Sees to it that a run begins within the delay, or after the one under way. Never puts a job off. */
  async wake(kind: string, subject: string, delayMs = 0): Promise<void> {
    const wanted = newJob(kind, subject, delayMs);
    while (!(await this.tryToWake(wanted)));
    if (delayMs === 0) this.addWorkers(kind);
  }

  /** Runs a task whenever an instance starts, and then at intervals, on any one instance. Call it before the start. */
  repeat(kind: string, intervalMs: number, task: (signal: AbortSignal) => Promise<void>): void {
    const again = (): Promise<void> => this.schedule(kind, '', intervalMs);
    this.handle(kind, { run: (_subject, signal) => task(signal).then(again), giveUp: again });
    this.repeating.push(kind);
  }

  async onApplicationBootstrap(): Promise<void> {
    // Dogear must start on a full disk, to be read. The last start has left these jobs in the list.
    for (const kind of this.repeating) await this.schedule(kind, '').catch(ifDiskFull(() => undefined));
    this.poll = setInterval(() => this.addWorkers(), POLL_MS).unref();
    this.addWorkers();
  }

  async beforeApplicationShutdown(): Promise<void> {
    clearInterval(this.poll);
    this.stopping.abort();
    await Promise.all(this.pools.flatMap(({ workers }) => [...workers]));
  }

  /** False if the job changed meanwhile. */
  private async tryToWake(wanted: Job): Promise<boolean> {
    const { id, due_at, set_at } = wanted;
    const job = await this.jobs.findOne({ id });
    if (job) {
      if (job.claim ? job.again : job.due_at <= due_at) return true;
      return Boolean(
        await this.jobs.update({ id, claim: job.claim }, job.claim ? { again: true } : { due_at, set_at }),
      );
    }
    try {
      await this.jobs.insert(wanted);
      return true;
    } catch (error) {
      if (error instanceof DuplicateError) return false;
      throw error;
    }
  }

  private addWorkers(kind?: string): void {
    for (const pool of this.pools) if (kind === undefined || pool.handlers.has(kind)) this.addWorker(pool);
  }

  private addWorker(pool: Pool): void {
    const { workers, size } = pool;
    if (workers.size >= size) return;
    const worker: Promise<void> = this.work(pool)
      .catch((error: unknown) => this.logger.warn({ err: error }, 'The list of jobs could not be used'))
      .finally(() => workers.delete(worker));
    workers.add(worker);
  }

  private async work(pool: Pool): Promise<void> {
    while (!this.stopping.signal.aborted) {
      const claimed = pool.claiming.then(() => this.claim(pool));
      pool.claiming = claimed.catch(() => undefined);
      const job = await claimed;
      const handler = job && pool.handlers.get(job.kind);
      if (!handler) return;
      await this.attempt(job, handler).finally(() => pool.running.delete(job));
    }
  }

  private async claim(pool: Pool): Promise<Job | undefined> {
    if (this.stopping.signal.aborted) return undefined;
    const now = await this.clock.now();
    const passedOver = ownerAtLimit(pool);
    const job = await this.jobs.update(
      {
        due_at: { lte: now },
        kind: { in: [...pool.handlers.keys()] },
        ...(passedOver && { owner: { not: passedOver } }),
      },
      { ...dueIn(LEASE_MS), claim: randomUUID(), again: false },
      { sort: { due_at: 'asc' } },
    );
    if (job) pool.running.add(job);
    return job;
  }

  private async attempt({ id, kind, claim, subject, attempts }: Job, handler: JobHandler): Promise<void> {
    const held = { id, claim };
    const interrupted = new AbortController();
    const interrupt = (): void => interrupted.abort();
    const renewal = setInterval(() => {
      this.jobs.update(held, dueIn(LEASE_MS)).then((job) => job ?? interrupt(), interrupt);
    }, RENEW_MS);
    this.stopping.signal.addEventListener('abort', interrupt);
    const ended = instruments.meter?.jobBegan(kind);

    try {
      this.stopping.signal.throwIfAborted();
      await this.jobs.update(held, { attempts: attempts + 1 });
      const delayMs = await (attempts < MAX_ATTEMPTS
        ? handler.run(subject, interrupted.signal)
        : handler.giveUp(subject));
      const rest = (ms: number): Promise<unknown> => this.jobs.update({ ...held, again: false }, released(ms));
      const isSettled = await (typeof delayMs === 'number'
        ? rest(delayMs)
        : this.jobs.delete({ ...held, again: false }));
      if (!isSettled) await this.jobs.update(held, released(0));
      ended?.('done');
    } catch (error) {
      const wasStopped = interrupted.signal.aborted || this.stopping.signal.aborted;
      ended?.(wasStopped ? 'interrupted' : 'failed');
      if (!wasStopped) this.logger.error({ job: id, err: error }, 'A job failed, and will be tried again');
      // A shutdown or an outage is not the job's fault.
      const counted = wasStopped || error instanceof StorageUnavailableError ? attempts : attempts + 1;
      await this.jobs.update(held, {
        ...dueIn(wasStopped ? 0 : RETRY_MS),
        claim: null,
        attempts: counted,
      });
    } finally {
      clearInterval(renewal);
      this.stopping.signal.removeEventListener('abort', interrupt);
    }
  }
}
