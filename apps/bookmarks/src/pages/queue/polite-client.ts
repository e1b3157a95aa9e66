import { Injectable } from '@nestjs/common';
import { type GetOptions, GuardedClient, type Outcome } from '../outgoing/guarded-client.ts';
import { HostGate, type Turn } from './host-gate.ts';
import { readRetryAfter } from './schedule.ts';

/** For a 429 that names no time. */
const DEFAULT_PAUSE_MS = 5_000;
/** The page that got the answer waits the whole time, but one answer cannot shut a site for longer than this. */
const MAX_PAUSE_MS = 24 * 60 * 60_000;

/** Waits for its turn at the host, and holds the host's other requests back when it asks for that. */
@Injectable()
export class PoliteClient {
  constructor(
    private readonly client: GuardedClient,
    private readonly gate: HostGate,
  ) {}

  get(url: string, turn: Turn, options: Omit<GetOptions, 'signal'> = {}): Promise<Outcome> {
    const host = URL.parse(url)?.host ?? '';
    return this.gate.pass(host, turn, async () => {
      const outcome = await this.client.get(url, { ...options, signal: turn.signal });
      if (outcome.kind !== 'answered' || (outcome.status !== 429 && outcome.status !== 503)) return outcome;
      const now = Date.now();
      const pauseMs =
        readRetryAfter(outcome.headers['retry-after'], now) ?? (outcome.status === 429 ? DEFAULT_PAUSE_MS : 0);
      for (const each of [host, new URL(outcome.url).host])
        this.gate.pause(each, now + Math.min(pauseMs, MAX_PAUSE_MS));
      return outcome;
    });
  }
}
