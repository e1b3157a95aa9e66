import { Worker } from 'node:worker_threads';
import type { Reply, Task } from './tasks.ts';

export interface PoolLimits {
  /** For one task, counted from when a worker takes it. */
  taskMs: number;
  /** A task that has run this long no longer holds up the others. */
  slowMs: number;
  idleMs: number;
  heapMb: number;
}

export interface Ending<Result> {
  /** The last that the worker sent. */
  result?: Result;
  /** Why it got no further. */
  error?: Error;
}

/** One does the work, which leaves a core for requests. The other takes over while the first has a slow task. */
const MAX_WORKERS = 2;

/** Runs tasks in order, in worker threads that exist only while there is work. */
export class WorkerPool {
  private readonly waiting: (() => Promise<void>)[] = [];
  private readonly busy = new Map<Worker, { isSlow: boolean }>();
  private spare: { worker: Worker; timer: NodeJS.Timeout } | undefined;
  private isClosed = false;

  constructor(
    private readonly file: URL,
    private readonly limits: PoolLimits,
  ) {}

  get size(): number {
    return this.busy.size + (this.spare ? 1 : 0);
  }

  /** Rejects only when the fault is not the task's: the pool was closed, or no thread could be started. */
  run<Result>(task: Task): Promise<Ending<Result>> {
    return new Promise((resolve, reject) => {
      this.waiting.push(() => this.perform<Result>(task).then(resolve, reject));
      this.startNext();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const refuse of this.waiting.splice(0)) void refuse();
    await Promise.all([this.takeSpare(), ...this.busy.keys()].map(async (worker) => worker?.terminate()));
  }

  private startNext(): void {
    if (this.busy.size >= MAX_WORKERS || [...this.busy.values()].some(({ isSlow }) => !isSlow)) return;
    void this.waiting.shift()?.();
  }

  private async perform<Result>(task: Task): Promise<Ending<Result>> {
    this.assertOpen();
    const worker = this.takeSpare() ?? this.startWorker();
    this.busy.set(worker, { isSlow: false });
    const slow = setTimeout(() => {
      this.busy.set(worker, { isSlow: true });
      this.startNext();
    }, this.limits.slowMs);
    const ending = await this.ask<Result>(worker, task);
    clearTimeout(slow);
    this.busy.delete(worker);
    if (ending.error || this.spare || this.isClosed) void worker.terminate();
    else this.keepSpare(worker);
    this.startNext();
    this.assertOpen();
    return ending;
  }

  private ask<Result>(worker: Worker, task: Task): Promise<Ending<Result>> {
    return new Promise((resolve) => {
      let result: Result | undefined;
      const end = (error?: Error): void => {
        clearTimeout(timer);
        worker.off('message', hear).off('error', end).off('exit', stopped);
        resolve({ result, error });
      };
      const hear = (reply: Reply<Result>): void => {
        result = reply.result;
        if (reply.isLast) end();
      };
      const stopped = (): void => end(new Error('The worker stopped.'));
      const timer = setTimeout(() => end(new Error('The time limit was reached.')), this.limits.taskMs);
      worker.on('message', hear).on('error', end).on('exit', stopped).postMessage(task, []);
    });
  }

  private startWorker(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: this.limits.heapMb, maxYoungGenerationSizeMb: 24 };
    // A worker that was given up may still fail as it ends, and an error that nobody hears would end the process.
    return new Worker(this.file, { resourceLimits }).on('error', () => {});
  }

  private keepSpare(worker: Worker): void {
    worker.unref();
    this.spare = { worker, timer: setTimeout(() => void this.takeSpare()?.terminate(), this.limits.idleMs).unref() };
  }

  private takeSpare(): Worker | undefined {
    const { worker, timer } = this.spare ?? {};
    clearTimeout(timer);
    this.spare = undefined;
    return worker;
  }

  private assertOpen(): void {
    if (this.isClosed) throw new Error('The extractor has stopped.');
  }
}
