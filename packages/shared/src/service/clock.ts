/** A smaller difference is drift, or another machine's clock: not a clock that was set. */
export const CLOCK_TOLERANCE_MS = 2_000;

export interface ClockChange {
  /** What the clock would say if it had been left alone. */
  from: number;
  to: number;
}

/** Notices that the wall clock was set, or that the machine slept, by comparing it with the steady clock. */
export class ClockWatch {
  private offset = Date.now() - performance.now();

  /** Since the last call. */
  change(): ClockChange | undefined {
    const [to, steady] = [Date.now(), performance.now()];
    const from = Math.round(steady + this.offset);
    this.offset = to - steady;
    return Math.abs(to - from) > CLOCK_TOLERANCE_MS ? { from, to } : undefined;
  }
}
