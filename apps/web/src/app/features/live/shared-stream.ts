import type { LibraryEvent } from '@dogear/shared/client';
import type { ChangeNotice } from '@dogear/shared/contracts';

const BEAT_MS = 1_000;
/** A leader that is silent for this long has crashed or hangs. */
const SILENCE_MS = 3_000;
const ANSWER_MS = 200;

interface Report {
  kind: 'report';
  rank: number;
  /** The id that the leader had reached before this report, and the one it has now. */
  from: string | undefined;
  to: string | undefined;
  notice?: ChangeNotice;
}
type Message = Report | { kind: 'join' | 'resign' };

export interface SharedStreamOptions {
  channelName: string;
  /** Gives events until the signal aborts. */
  listen: (lastEventId: string | undefined, signal: AbortSignal, onEvent: (event: LibraryEvent) => void) => unknown;
  onNotice: (notice: ChangeNotice) => void;
}

/**
 * One stream for all tabs, since a browser allows six connections to a host. The tabs elect a leader by messages,
 * because plain http has no Web Locks. Two leaders for a moment do no harm: the higher rank gives way.
 */
export class SharedStream {
  readonly #options: SharedStreamOptions;
  readonly #rank = Math.random();
  #channel: BroadcastChannel | undefined;
  #leading: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #seen: string | undefined;

  constructor(options: SharedStreamOptions) {
    this.#options = options;
  }

  /** Also tells of whatever has changed since `leave`. */
  join(): void {
    if (this.#channel) return;
    this.#channel = new BroadcastChannel(this.#options.channelName);
    this.#channel.addEventListener('message', ({ data }: MessageEvent<Message>) => this.#receive(data));
    this.#post({ kind: 'join' });
    this.#follow(ANSWER_MS);
  }

  leave(): void {
    if (this.#leading) this.#post({ kind: 'resign' });
    this.#standDown();
    this.#channel?.close();
    this.#channel = undefined;
  }

  #receive(message: Message): void {
    if (message.kind === 'report') {
      if (this.#leading && this.#rank < message.rank) return;
      this.#follow(SILENCE_MS);
      this.#take(message);
    } else if (this.#leading) this.#report();
    else if (message.kind === 'resign') this.#follow(0);
  }

  #take({ from, to, notice }: Report): void {
    if (to === undefined || to === this.#seen) return;
    // After a gap anything may have changed. So too at first: the page was read before the stream began.
    const unbroken = from === this.#seen;
    this.#seen = to;
    this.#options.onNotice(unbroken && notice ? notice : { many: true });
  }

  /** Waits for a leader's word. Ranks stagger the wait, so that tabs do not all step in at once. */
  #follow(patienceMs: number): void {
    this.#standDown();
    this.#timer = setTimeout(() => this.#lead(), patienceMs + this.#rank * ANSWER_MS);
  }

  #lead(): void {
    const { signal } = (this.#leading = new AbortController());
    this.#report();
    this.#options.listen(this.#seen, signal, (event) => signal.aborted || this.#report(event));
  }

  #standDown(): void {
    clearTimeout(this.#timer);
    this.#leading?.abort();
    this.#leading = undefined;
  }

  #report(event?: LibraryEvent): void {
    const from = this.#seen;
    const report: Report = { kind: 'report', rank: this.#rank, from, to: event?.id ?? from, notice: event?.notice };
    this.#post(report);
    this.#take(report);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report(), BEAT_MS);
  }

  #post(message: Message): void {
    this.#channel?.postMessage(message);
  }
}
