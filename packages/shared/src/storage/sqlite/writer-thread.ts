import { Worker } from 'node:worker_threads';
import { translate } from './sqlite-errors.ts';
import type { Step } from './steps.ts';

export type Order = 'begin' | Step | 'commit' | 'rollback' | 'tidy' | 'shrink' | 'close';

export interface Outcome {
  committed: boolean;
  /** SQLite's own message. */
  fault?: string;
}

// Node 20 cannot run a worker from TypeScript, so tests that load this file unbundled use the built one.
const WORKER_FOLDER = import.meta.url.endsWith('.ts') ? '../../../../../dist/server/' : './';
const WORKER_FILE = new URL(`${WORKER_FOLDER}sqlite-writer.worker.js`, import.meta.url);

/** A second connection to a file, on a thread of its own. It takes one call at a time. */
export class WriterThread {
  private readonly worker: Worker;
  private readonly exited: Promise<void>;
  private failure: Error | undefined;
  private asker: { resolve: (answer: unknown) => void; reject: (error: Error) => void } | undefined;

  constructor(file: string) {
    this.worker = new Worker(WORKER_FILE, { workerData: file, resourceLimits: { maxYoungGenerationSizeMb: 8 } })
      .on('message', (answer) => this.asker?.resolve(answer))
      .on('error', (error: Error) => (this.failure = error));
    this.exited = new Promise((resolve) => {
      this.worker.once('exit', () => {
        this.failure ??= new Error('The writer thread has ended.');
        this.asker?.reject(this.failure);
        resolve();
      });
    });
  }

  get hasEnded(): boolean {
    return this.failure !== undefined;
  }

  /** Resolves once it has started, and has made any checkpoint that is due. Others may write meanwhile. */
  async tidy(): Promise<void> {
    await this.ask('tidy');
  }

  /** Each step runs while the next one is being made. */
  async transaction(steps: Iterable<Step>): Promise<boolean> {
    this.tell('begin');
    try {
      for (const step of steps) this.tell(step);
    } catch (error) {
      await this.ask('rollback');
      throw error;
    }
    return this.outcomeOf('commit');
  }

  shrinkSome(): Promise<boolean> {
    return this.outcomeOf('shrink');
  }

  close(): Promise<void> {
    this.tell('close');
    return this.exited;
  }

  private async outcomeOf(order: Order): Promise<boolean> {
    const { committed, fault } = (await this.ask(order)) as Outcome;
    if (fault !== undefined) throw translate(new Error(fault));
    return committed;
  }

  private tell(order: Order): void {
    this.worker.postMessage(order, []);
  }

  private ask(order: Order): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    this.tell(order);
    return new Promise((resolve, reject) => (this.asker = { resolve, reject }));
  }
}
