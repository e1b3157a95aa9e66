/** Ends a turn. `restMs` holds the party's next turns back for that long. Later calls do nothing. */
export type EndTurn = (restMs?: number) => void;

interface Line {
  running: number;
  waiting: ((end: EndTurn) => void)[];
  rests: number;
}

/** Enough for a few rounds of the event loop. */
const SHORT_REST_MS = 2;

/** Gives each party a few turns at once, and the rest in the order of asking. Parties never wait for each other. */
export class Lines {
  private readonly lines = new Map<string, Line>();

  /** After `longestTurnMs` a turn ends by itself, so that slow work does not hold up the quick work behind it. */
  constructor(
    private readonly atOnce: number,
    private readonly longestTurnMs: number,
  ) {}

  turn(party: string): Promise<EndTurn> {
    const line = this.lines.get(party) ?? { running: 0, waiting: [], rests: 0 };
    this.lines.set(party, line);
    return new Promise((begin) => {
      line.waiting.push(begin);
      this.advance(party, line);
    });
  }

  private advance(party: string, line: Line): void {
    if (line.rests > 0) return;
    for (const begin of line.waiting.splice(0, this.atOnce - line.running)) begin(this.begin(party, line));
    if (line.running === 0) this.lines.delete(party);
  }

  /**
   * Node accepts one connection in each round of its loop, so another party's may be queued behind all those of a
   * burst. A rest therefore goes on while the line grows. With nobody in line, it only lets a burst show itself.
   */
  private rest(party: string, line: Line, ms: number): void {
    const latest = performance.now() + this.longestTurnMs;
    let length = line.waiting.length;
    const wake = (): void => {
      const hasGrown = line.waiting.length > length;
      length = line.waiting.length;
      if (hasGrown && performance.now() < latest) return void setTimeout(wake, SHORT_REST_MS);
      line.rests--;
      this.advance(party, line);
    };
    line.rests++;
    setTimeout(wake, length > 0 ? ms : Math.min(ms, SHORT_REST_MS));
  }

  private begin(party: string, line: Line): EndTurn {
    let hasEnded = false;
    const end: EndTurn = (restMs = 0) => {
      if (hasEnded) return;
      hasEnded = true;
      clearTimeout(overdue);
      // Not before the event loop has gone round: work that never waits for anything would run on unbroken.
      setImmediate(() => {
        line.running--;
        if (restMs > 0) this.rest(party, line, restMs);
        else this.advance(party, line);
      });
    };
    const overdue = setTimeout(end, this.longestTurnMs).unref();
    line.running++;
    return end;
  }
}
