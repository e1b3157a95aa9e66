import type { ChangeNotice } from '@dogear/shared/contracts';
import { pause } from './pause.ts';

/** Lets the answer to this tab's own edit arrive before its echo is looked at. */
const GATHER_MS = 100;
const FIRST_REST_MS = 500;
const LONGEST_REST_MS = 5_000;
const MAX_NAMED = 20;

function merge(first: ChangeNotice | undefined, second: ChangeNotice): ChangeNotice {
  if (!first) return second;
  if ('many' in first || 'many' in second) return { many: true };
  const ids = [...new Set([...first.ids, ...second.ids])];
  return ids.length > MAX_NAMED ? { many: true } : { ids };
}

/** Runs one refresh at a time, and rests longer after each for as long as changes keep coming. */
export class Pacer {
  readonly #refresh: (notice: ChangeNotice) => Promise<void>;
  readonly #onQuiet: () => Promise<void>;
  #waiting: ChangeNotice | undefined;
  #running = false;

  constructor(refresh: (notice: ChangeNotice) => Promise<void>, onQuiet: () => Promise<void>) {
    this.#refresh = refresh;
    this.#onQuiet = onQuiet;
  }

  add(notice: ChangeNotice): void {
    this.#waiting = merge(this.#waiting, notice);
    if (!this.#running) void this.#run();
  }

  async #run(): Promise<void> {
    this.#running = true;
    try {
      await pause(GATHER_MS);
      for (let restMs = FIRST_REST_MS; this.#waiting; restMs = Math.min(restMs * 1.5, LONGEST_REST_MS)) {
        const notice = this.#waiting;
        this.#waiting = undefined;
        await this.#refresh(notice);
        await pause(restMs);
        if (!this.#waiting) await this.#onQuiet();
      }
    } finally {
      this.#running = false;
    }
  }
}
