import type { SqliteConnection } from './sqlite-connection.ts';
import { runStep, type Step } from './steps.ts';
import type { WriterThread } from './writer-thread.ts';

export type WriteSize = 'small' | 'large';

const THREAD_IDLE_MS = 2_000;
const CHECKPOINT_PAGES = 1_000;

const ignore = (): void => {};

/**
 * Every write to a file goes through here. Small ones run at once on the thread that answers requests. Large ones run
 * on a writer thread, which exists only while they keep coming. SQLite has one write lock, and would stop the whole
 * thread to wait for it, so small writes wait their turn here.
 */
export class SqliteWrites {
  private thread: WriterThread | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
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
      clearTimeout(this.idleTimer);
      if (!this.thread) return;
      await this.thread.close();
      this.thread = undefined;
      this.sql.exec(`PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
    });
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
    clearTimeout(this.idleTimer);
    try {
      const thread = await this.readyThread();
      const committed = thread.transaction(steps);
      this.locked = committed.then(ignore, ignore).then(() => (this.locked = undefined));
      await this.locked;
      // The checkpoint runs while the caller prepares its next commit. A thread that fails in it is replaced then.
      this.enqueue(() => thread.tidy()).catch(ignore);
      return await committed;
    } finally {
      this.idleTimer = setTimeout(() => void this.rest().catch(ignore), THREAD_IDLE_MS);
    }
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
