import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { HEARTBEAT_MS } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { StorageUnavailableError } from '@dogear/shared/storage';
import type { LibraryWatch } from './library-watch.ts';

/** Commits that follow an event within this time share the next one. */
const GAP_MS = 250;
/** How soon a stream with nothing to say notices a revocation. */
const RECHECK_MS = 2_000;
const RECONNECT_MS = 2_000;

export interface Listener {
  output: Writable;
  /** Throws a 401 once the token is no longer good. */
  checkAccess: () => Promise<unknown>;
  /** Aborts when the listener has gone, or the service stops. */
  signal: AbortSignal;
}

const isOutage = (error: unknown): boolean =>
  error instanceof StorageUnavailableError || (error instanceof Problem && error.status === 503);

/** One listener's events. It keeps a commit number and no queue, so a slow reader only gets fewer, wider events. */
export class EventStream {
  private wroteAt = 0;

  /** An event's id is `firstId` plus its commit number. A restore moves `firstId` past every id that came before. */
  constructor(
    private readonly watch: LibraryWatch,
    private readonly listener: Listener,
    private told: number,
    private readonly firstId = 0,
  ) {}

  /** Resolves when access is revoked, and rejects when the signal aborts. */
  async run(): Promise<void> {
    await this.write(`retry: ${RECONNECT_MS}\nid: ${this.firstId + this.told}`);
    for (;;) {
      if (this.told === this.watch.head) await this.nextCommitOrRecheck();
      try {
        await this.tell();
      } catch (error) {
        if (error instanceof Problem && error.status === 401) return;
        if (!isOutage(error)) throw error;
        // The stream stays open, and its events wait until access can be checked again.
        await this.pause(RECHECK_MS);
      }
      if (performance.now() - this.wroteAt >= HEARTBEAT_MS) await this.write(': heartbeat');
    }
  }

  private async tell(): Promise<void> {
    const { head } = this.watch;
    // Its last event is from before a restore, or from another library.
    const isAstray = this.told < 0 || this.told > head;
    const notice = isAstray ? { many: true } : this.told < head && (await this.watch.noticeOf(this.told, head));
    // Last before writing, so that the check's lease covers the event.
    await this.listener.checkAccess();
    if (!notice) return;
    this.told = head;
    await this.write(`id: ${this.firstId + head}\ndata: ${JSON.stringify(notice)}`);
    await this.pause(GAP_MS);
  }

  private async write(block: string): Promise<void> {
    const { output, signal } = this.listener;
    signal.throwIfAborted();
    this.wroteAt = performance.now();
    if (!output.write(`${block}\n\n`)) await once(output, 'drain', { signal });
  }

  private pause(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.listener.signal });
  }

  private async nextCommitOrRecheck(): Promise<void> {
    const { signal } = this.listener;
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.watch.listeners.delete(wake);
        signal.removeEventListener('abort', wake);
        resolve();
      };
      const timer = setTimeout(wake, RECHECK_MS);
      this.watch.listeners.add(wake);
      signal.addEventListener('abort', wake);
    });
    signal.throwIfAborted();
  }
}
