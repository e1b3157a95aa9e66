const MINUTE_MS = 60_000;
/** Bounds memory when requests come from very many addresses. Those forgotten early start afresh. */
const MAX_PARTIES = 50_000;

/** A token bucket for each party, which holds one minute's allowance and refills steadily. */
export class RateLimit {
  // When each bucket is full again. That is within a minute of its last use, so older ones can be dropped all at once.
  private recent = new Map<string, number>();
  private older = new Map<string, number>();
  private turnedAt = 0;
  private readonly costMs: number;

  constructor(readonly perMinute: number) {
    this.costMs = MINUTE_MS / perMinute;
  }

  /** Counts a request and gives 0, or gives the milliseconds until there is room for it. */
  take(party: string, now = performance.now()): number {
    if (now - this.turnedAt >= MINUTE_MS || this.recent.size >= MAX_PARTIES) {
      this.older = this.recent;
      this.recent = new Map();
      this.turnedAt = now;
    }
    const fullAt = Math.max(now, this.recent.get(party) ?? this.older.get(party) ?? 0) + this.costMs;
    // Rounding must not cost the last request of a burst.
    const waitMs = fullAt - now - MINUTE_MS;
    if (waitMs > this.costMs / 1_000) return waitMs;
    this.recent.set(party, fullAt);
    return 0;
  }
}
