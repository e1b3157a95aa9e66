import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ifDiskFull } from '../errors.ts';
import type { SqliteConnection } from './sqlite-connection.ts';
import { emptyLog, shrinkSome } from './sqlite-upkeep.ts';
import { runStep, type Step } from './steps.ts';
import type { WriterThread } from './writer-thread.ts';

export type WriteSize = 'small' | 'large';

const UPKEEP_DELAY_MS = 2_000;
const UPKEEP_PAUSE_MS = 3;
/** How long a stop may be held up by shrinking the file, and by another process's use of the log. */
const CLOSING_MS = 3_000;
const CHECKPOINT_PAGES = 1_000;
/** Writing over a log is quicker than extending one, so one of the usual size stays. */
const KEPT_LOG_BYTES = 5 * 2 ** 20;

const ignore = (): void => {};

/**
 * Every write to a file goes through here. Small ones run at once on the thread that answers requests. Large ones run
 * on a writer thread, which exists only while they keep coming. SQLite has one write lock, and would stop the whole
 * thread to wait for it, so small writes wait their turn here.
 *
 * Upkeep follows soon after a write: it gives free room back to the disk, and copies the log into the file.
 */
export class SqliteWrites {
  private thread: WriterThread | undefined;
  /** Set from a write until its upkeep is done. Replacing it stops an upkeep that has begun. */
  private upkeep: NodeJS.Timeout | undefined;
  private isClosing = false;
  /** The end of all that has been asked of the thread. */
  private queue: Promise<void> = Promise.resolve();
  /** Set while the thread holds the lock. */
  private locked: Promise<void> | undefined;

  constructor(
    private readonly sql: SqliteConnection,
    private readonly file: string,
  ) {}

  async small<T>(work: () => T): Promise<T> {
    while (this.locked) await this.locked;
    if (!this.upkeep) this.planUpkeep();
    return work();
  }

  /** A small write of several statements. */
  atomically<T>(work: () => T): Promise<T> {
    return this.small(() => this.sql.transaction(work));
  }

  /** All of the steps or none. False if a guard called them off. */
  transaction(steps: Iterable<Step>, size: WriteSize): Promise<boolean> {
    return size === 'small' ? this.small(() => this.runHere(steps)) : this.enqueue(() => this.runOnThread(steps));
  }

  /** Ends the thread, once it has done what it was asked. */
  rest(): Promise<void> {
    return this.enqueue(async () => {
      if (!this.thread) return;
      await this.thread.close();
      this.thread = undefined;
      this.sql.exec(`PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
    });
  }

  /** Leaves all data in the file itself. A full disk may prevent that, and then the log keeps it. */
  async close(): Promise<void> {
    this.isClosing = true;
    await this.queue;
    const hasWritten = this.upkeep !== undefined || this.thread !== undefined;
    this.cancelUpkeep();
    const deadline = performance.now() + CLOSING_MS;
    if (hasWritten) await this.shrinkWhile(() => performance.now() < deadline);
    await this.rest();
    await this.small(() => emptyLog(this.sql, CLOSING_MS)).catch(
      ifDiskFull(() => console.warn(`The disk is full, so some data is still in ${this.file}-wal: keep that file.`)),
    );
  }

  private cancelUpkeep(): void {
    clearTimeout(this.upkeep);
    this.upkeep = undefined;
  }

  private planUpkeep(): void {
    if (this.isClosing) return;
    const timer = setTimeout(() => {
      const isCurrent = (): boolean => this.upkeep === timer;
      // What fails is tried again after the next write.
      this.runUpkeep(isCurrent).catch(() => isCurrent() && this.cancelUpkeep());
    }, UPKEEP_DELAY_MS);
    this.upkeep = timer.unref();
  }

  private async runUpkeep(isCurrent: () => boolean): Promise<void> {
    await this.shrinkWhile(isCurrent);
    if (isCurrent()) await this.rest();
    if (!isCurrent()) return;
    this.cancelUpkeep();
    this.sql.exec('PRAGMA wal_checkpoint(PASSIVE)');
    if (statSync(`${this.file}-wal`).size > KEPT_LOG_BYTES) emptyLog(this.sql);
  }

  private async shrinkWhile(isWanted: () => boolean): Promise<void> {
    const step = async (): Promise<boolean> => {
      // A migration keeps its transaction open while it waits.
      if (!isWanted() || this.sql.isInTransaction) return false;
      return this.thread ? this.holdLock(this.thread, this.thread.shrinkSome()) : shrinkSome(this.sql);
    };
    while (await this.enqueue(step).catch(() => false)) if (!this.isClosing) await sleep(UPKEEP_PAUSE_MS);
  }

  private enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.then(ignore, ignore);
    return result;
  }

  private runHere(steps: Iterable<Step>): boolean {
    return this.sql.transaction(() => {
      for (const step of steps) if (!runStep(this.sql, step)) return false;
      return true;
    }, Boolean);
  }

  private async runOnThread(steps: Iterable<Step>): Promise<boolean> {
    this.cancelUpkeep();
    try {
      const thread = await this.readyThread();
      return await this.holdLock(thread, thread.transaction(steps));
    } finally {
      this.cancelUpkeep();
      this.planUpkeep();
    }
  }

  private async holdLock(thread: WriterThread, writing: Promise<boolean>): Promise<boolean> {
    this.locked = writing.then(ignore, ignore).then(() => (this.locked = undefined));
    await this.locked;
    // The checkpoint runs while the caller prepares its next commit. A thread that fails in it is replaced then.
    this.enqueue(() => thread.tidy()).catch(ignore);
    return writing;
  }

  private async readyThread(): Promise<WriterThread> {
    if (this.thread && !this.thread.hasEnded) return this.thread;
    const { WriterThread } = await import('./writer-thread.ts');
    this.thread = new WriterThread(this.file);
    // Or the next small write would be left to copy the large ones out of the log.
    this.sql.exec('PRAGMA wal_autocheckpoint = 0');
    await this.thread.tidy();
    return this.thread;
  }
}
