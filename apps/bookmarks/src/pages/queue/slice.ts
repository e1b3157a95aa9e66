import { setMaxListeners } from 'node:events';
import { writeInBatches } from '../../bulk/batches.ts';
import { type BookmarkRecord, dueOf, type RecordChanges } from '../../library/bookmark-record.ts';
import type { Library } from '../../library/library.ts';
import { delayUntil, type DuePages, type Lane, laneOf } from './due-pages.ts';
import { REQUESTS_PER_HOST, type Turn } from './host-gate.ts';

const SLICE_MS = 30_000;
const VISITS_AT_ONCE = 6;
/** How far to look past the pages of a busy host for those of others. */
const LOOK_AHEAD = 2_000;
/** How often to look for new work, and to commit a backlog's results together. */
const TICK_MS = 200;

/** What a visit changes, given the bookmark as it is by then. */
export type Update = (current: BookmarkRecord) => RecordChanges;
export type Visit = (record: BookmarkRecord, turn: Turn, report: (update: Update) => void) => Promise<void>;

interface Waiting {
  id: number;
  host: string;
}

/** One user's turn in one lane: visits due pages, a few at a time, until none is left or the time is up. */
export class Slice {
  /** From being found until the result is committed. */
  private readonly taken = new Set<number>();
  /** Those of them that are no longer due, while their visit goes on for the icon. */
  private readonly settled = new Set<number>();
  private readonly waiting: Waiting[] = [];
  private readonly visits = new Map<Promise<void>, string>();
  private readonly results: { id: number; url: string; update: Update }[] = [];
  private readonly finished: number[] = [];
  private readonly failed = new AbortController();
  private source: AsyncGenerator<BookmarkRecord[], void> | undefined;
  private nudge = (): void => {};

  constructor(
    private readonly profileId: string,
    private readonly lane: Lane,
    private readonly library: Library,
    private readonly duePages: DuePages,
    private readonly visit: Visit,
  ) {}

  async run(stopping: AbortSignal): Promise<void> {
    const signal = AbortSignal.any([stopping, this.failed.signal]);
    setMaxListeners(0, signal);
    const end = performance.now() + SLICE_MS;
    let nextTick = 0;
    try {
      do {
        signal.throwIfAborted();
        const now = performance.now();
        if (now >= nextTick) {
          nextTick = now + TICK_MS;
          await this.commit();
          if (now < end) await this.lookForWork();
        }
        const finishedBefore = this.finished.length;
        if (now < end) await this.startVisits({ isUrgent: this.lane === 'fresh', signal });
        if (this.visits.size > 0 && this.finished.length === finishedBefore) await this.nextNudge();
      } while (this.visits.size > 0 || (this.waiting.length > 0 && performance.now() < end));
      signal.throwIfAborted();
    } finally {
      this.failed.abort();
      await Promise.all(this.visits.keys());
      await this.commit();
    }
  }

  private async lookForWork(): Promise<void> {
    if (this.source) return;
    const groups = (await this.duePages.groups(this.profileId, this.lane)).filter(([due]) => delayUntil(due) === 0);
    const count = groups.reduce((sum, [, size]) => sum + size, 0);
    if (count > this.taken.size - this.settled.size) this.source = this.duePages.read(this.profileId, groups);
  }

  private async startVisits(turn: Turn): Promise<void> {
    const perHost = REQUESTS_PER_HOST + Number(turn.isUrgent);
    while (this.visits.size < VISITS_AT_ONCE) {
      const hosts = [...this.visits.values()];
      const busy = new Set(hosts.filter((host) => hosts.filter((other) => other === host).length >= perHost));
      const index = this.waiting.findIndex(({ host }) => !busy.has(host));
      const [next] = index < 0 ? [] : this.waiting.splice(index, 1);
      if (next) this.start(next, turn);
      else if (!(await this.readMore())) return;
      // One batch at a time while there is work in hand, since reading it holds up requests.
      else if (this.visits.size > 0 && this.waiting.every(({ host }) => busy.has(host))) return;
    }
  }

  private async readMore(): Promise<boolean> {
    if (!this.source || this.waiting.length >= LOOK_AHEAD) return false;
    const { value: records } = await this.source.next();
    if (!records) this.source = undefined;
    for (const { id, url } of records ?? []) {
      if (!this.taken.has(id)) this.waiting.push({ id, host: new URL(url).host });
      this.taken.add(id);
    }
    return Boolean(records);
  }

  private start({ id, host }: Waiting, turn: Turn): void {
    const visit: Promise<void> = this.visitIfDue(id, turn)
      .catch((error: unknown) => this.failed.abort(error))
      .finally(() => {
        this.visits.delete(visit);
        this.finished.push(id);
        this.nudge();
      });
    this.visits.set(visit, host);
  }

  private async visitIfDue(id: number, turn: Turn): Promise<void> {
    const record = await this.library.byId(this.profileId, id);
    const due = record && !record.deleted_at ? dueOf(record) : undefined;
    if (!record || due === undefined || laneOf(due) !== this.lane || delayUntil(due) > 0) return;
    await this.visit(record, turn, (update) => this.results.push({ id, url: record.url, update }));
  }

  private async commit(): Promise<void> {
    const [results, finished] = [this.results.splice(0), this.finished.splice(0)];
    const ids = [...new Set(results.map(({ id }) => id))];
    await writeInBatches(this.library, this.profileId, ids, (draft, records) => {
      for (let record of records) {
        for (const { id, url, update } of results) {
          // A result says nothing about an address that was typed since.
          if (id === record.id && url === record.url) record = draft.update(record, update(record));
        }
      }
      return draft.after.size;
    });
    for (const id of ids) this.settled.add(id);
    for (const id of finished) {
      this.taken.delete(id);
      this.settled.delete(id);
    }
  }

  private nextNudge(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, TICK_MS);
      this.nudge = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
