import { LOGGER, type Logger } from '@dogear/shared/service';
import { Inject, Injectable, type OnApplicationShutdown, Optional } from '@nestjs/common';
import { isPageType } from '../outgoing/page-type.ts';
import type { Copy, PageReading, Task } from './tasks.ts';
import { type PoolLimits, WorkerPool } from './worker-pool.ts';

export type { Article, Copy, PageReading } from './tasks.ts';

const POOL_LIMITS: PoolLimits = { taskMs: 10_000, slowMs: 1_000, idleMs: 10_000, heapMb: 256 };

// Node 20 cannot run a worker from TypeScript, so tests that load this file unbundled use the built one.
const WORKER_FOLDER = import.meta.url.endsWith('.ts') ? '../../../../../dist/server/' : './';
const WORKER_FILE = new URL(`${WORKER_FOLDER}extraction.worker.js`, import.meta.url);

/** Reads pages off the main thread. No page makes it reject: one that passes the limits just yields less. */
@Injectable()
export class Extractor implements OnApplicationShutdown {
  readonly pool: WorkerPool;

  constructor(
    @Inject(LOGGER) private readonly logger: Pick<Logger, 'warn'>,
    @Optional() limits?: Partial<PoolLimits>,
  ) {
    this.pool = new WorkerPool(WORKER_FILE, { ...POOL_LIMITS, ...limits });
  }

  /** `url` is the address after redirects, and `contentType` the whole header. */
  async read(page: { url: string; contentType: string | undefined; body: Uint8Array }): Promise<PageReading> {
    const { url, contentType = '', body } = page;
    const reading = isPageType(contentType) && (await this.run<PageReading>({ kind: 'read', url, contentType, body }));
    return reading || { title: '', description: '', iconUrls: [], isWall: false };
  }

  /** Sanitises an article that did not come from `read`. Both texts are empty if it passes the limits. */
  async clean({ url, html }: { url: string; html: string }): Promise<Copy> {
    return (await this.run<Copy>({ kind: 'clean', url, html })) ?? { text: '', html: '' };
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }

  private async run<Result>(task: Task): Promise<Result | undefined> {
    const { result, error } = await this.pool.run<Result>(task);
    if (error) this.logger.warn({ err: error }, 'A page could not be made into a readable copy.');
    return result;
  }
}
