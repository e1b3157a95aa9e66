import { setTimeout as sleep } from 'node:timers/promises';

/** How long an answer about a token may be reused, counted from when it was asked for. */
export const LEASE_MS = 500;

/** Timers may fire a little early, and two machines' clocks run at slightly different rates. */
const MARGIN_MS = 20;

/** A call that revokes access awaits this after its write: by then no instance holds an older answer. */
export const outlastLease = (): Promise<void> => sleep(LEASE_MS + MARGIN_MS);

interface Lease<Answer> {
  endsAt: number;
  answer: Promise<Answer>;
}

/** Shares one look-up, finished or not, among the requests that arrive within its lease. */
export class LeaseCache<Answer> {
  // In order of asking, which is also the order of ending.
  private readonly leases = new Map<string, Lease<Answer>>();

  constructor(private readonly capacity = 10_000) {}

  get(key: string, ask: () => Promise<Answer>): Promise<Answer> {
    const now = performance.now();
    const held = this.leases.get(key);
    if (held && now < held.endsAt) return held.answer;

    this.makeRoom(now);
    const lease = { endsAt: now + LEASE_MS, answer: ask() };
    this.leases.set(key, lease);
    lease.answer.catch(() => {
      if (this.leases.get(key) === lease) this.leases.delete(key);
    });
    return lease.answer;
  }

  private makeRoom(now: number): void {
    for (const [key, { endsAt }] of this.leases) {
      if (now < endsAt && this.leases.size < this.capacity) return;
      this.leases.delete(key);
    }
  }
}
