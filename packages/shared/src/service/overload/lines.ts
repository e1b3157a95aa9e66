interface Aftermath {
  /** Holds the party's next turns back for this long. */
  restMs?: number;
  /** After a heavy turn the next come singly, and each light one allows one more at once. Others restore the usual. */
  weight?: 'light' | 'heavy' | undefined;
}

/** Later calls do nothing. */
export type EndTurn = (aftermath?: Aftermath) => void;

interface Line {
  running: number;
  waiting: ((end: EndTurn) => void)[];
  rests: number;
  atOnce: number;
}

/** Enough for a few rounds of the event loop. */
const SHORT_REST_MS = 2;
const LONGEST_REST_MS = 250;

/** Gives each party a few turns at once, and the rest in the order of asking. Parties never wait for each other. */
export class Lines {
  private readonly lines = new Map<string, Line>();

  constructor(
    private readonly usual: number,
    private readonly most = usual,
  ) {}

  running(party: string): number {
    return this.lines.get(party)?.running ?? 0;
  }

  turn(party: string): Promise<EndTurn> {
    const line = this.lines.get(party) ?? { running: 0, waiting: [], rests: 0, atOnce: this.usual };
    this.lines.set(party, line);
    return new Promise((begin) => {
      line.waiting.push(begin);
      this.advance(party, line);
    });
  }

  private advance(party: string, line: Line): void {
    if (line.rests > 0) return;
    for (const begin of line.waiting.splice(0, line.atOnce - line.running)) begin(this.begin(party, line));
    if (line.running === 0) this.lines.delete(party);
  }

  /**
   * Node accepts one connection in each round of its loop, so another party's may be queued behind all those of a
   * burst. A rest therefore goes on while the line grows. With nobody in line, it only lets a burst show itself.
   */
  private rest(party: string, line: Line, ms: number): void {
    const latest = performance.now() + LONGEST_REST_MS;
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
    line.running++;
    return ({ restMs = 0, weight } = {}) => {
      if (hasEnded) return;
      hasEnded = true;
      // Not before the event loop has gone round: work that never waits for anything would run on unbroken.
      setImmediate(() => {
        line.running--;
        if (weight === 'light') line.atOnce = Math.min(line.atOnce + 1, this.most);
        else line.atOnce = weight === 'heavy' ? 1 : this.usual;
        if (restMs > 0) this.rest(party, line, restMs);
        else this.advance(party, line);
      });
    };
  }
}
