import type { ChangeNotice } from '@dogear/shared/contracts';
import type { LibraryStore } from '../library/library.store.ts';

const POLL_MS = 500;
const MAX_NAMED = 20;

/** Follows one library's head for all of this instance's streams on it. Each listener is called when it moves. */
export class LibraryWatch {
  head = 0;
  readonly listeners = new Set<() => void>();
  private readonly timer = setInterval(() => void this.poll(), POLL_MS).unref();
  private isPolling = false;
  private lastNotice: { span: string; notice: Promise<ChangeNotice> } | undefined;

  constructor(
    private readonly profileId: string,
    private readonly store: LibraryStore,
  ) {}

  advance(seq: number): void {
    if (seq <= this.head) return;
    this.head = seq;
    for (const listener of this.listeners) listener();
  }

  /** Streams that are in step share one query. */
  noticeOf(after: number, through: number): Promise<ChangeNotice> {
    const span = `${after}-${through}`;
    if (this.lastNotice?.span !== span) this.lastNotice = { span, notice: this.describe(after, through) };
    return this.lastNotice.notice;
  }

  close(): void {
    clearInterval(this.timer);
  }

  private async describe(after: number, through: number): Promise<ChangeNotice> {
    try {
      const { changes, more } = await this.store.changeBatch(this.profileId, [after + 1, 0], through, MAX_NAMED);
      const isComplete = !more && (await this.store.horizon(this.profileId)) <= after;
      return isComplete ? { ids: changes.map(({ id }) => String(id)) } : { many: true };
    } catch (error) {
      this.lastNotice = undefined;
      throw error;
    }
  }

  /** Finds other instances' commits. A standalone MongoDB has no change streams that could tell of them. */
  private async poll(): Promise<void> {
    if (this.isPolling) return;
    this.isPolling = true;
    // After an outage, the next poll finds all that was missed.
    this.advance(await this.store.head(this.profileId).catch(() => 0));
    this.isPolling = false;
  }
}
