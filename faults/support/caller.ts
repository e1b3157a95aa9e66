import { setTimeout as sleep } from 'node:timers/promises';
import type { ProblemDocument } from '@dogear/shared/contracts';
import { type Answer, eventually, request } from '@dogear/shared/testing/harness';
import { type Facts, Ledger } from './ledger.ts';
import type { Random } from './random.ts';
import { PATIENTLY } from './settings.ts';

const PAUSE_AFTER_FAILURE_MS = 100;

export interface Web {
  url: string;
}

/** One user, whose every request goes to any of the webs, as behind a balancer with no sticky sessions. */
export class Caller {
  readonly ledger = new Ledger();
  /** The details of the 503s so far. */
  readonly refusals: string[] = [];
  /** Answers that no fault excuses, such as a 401 or a 500. */
  readonly wrongAnswers: string[] = [];
  acknowledged = 0;
  unacknowledged = 0;

  constructor(
    readonly webs: readonly Web[],
    readonly token: string,
    private readonly random: Random,
  ) {}

  /** Enters the facts in the ledger, and gives the answer if the write was acknowledged. */
  async write<Json>(method: string, path: string, body: unknown, facts: Facts): Promise<Answer<Json> | undefined> {
    const answer = await this.attempt<Json>(method, path, body);
    this.ledger.record(facts, answer !== undefined);
    this[answer ? 'acknowledged' : 'unacknowledged']++;
    return answer;
  }

  /** Repeats the request until it is answered. */
  read<Json>(path: string, web?: Web): Promise<Answer<Json>> {
    return eventually(async () => {
      const answer = await this.attempt<Json>('GET', path, undefined, web);
      if (!answer) throw new Error(`GET ${path} keeps failing: ${this.wrongAnswers.at(-1) ?? this.refusals.at(-1)}`);
      return answer;
    }, PATIENTLY);
  }

  async attempt<Json>(
    method: string,
    path: string,
    body?: unknown,
    web = this.random.pick(this.webs),
  ): Promise<Answer<Json> | undefined> {
    const headers = { authorization: `Bearer ${this.token}` };
    const answer = await request<Json>(web, method, path, body, headers).catch(() => undefined);
    if (answer && answer.status < 300) return answer;
    if (answer) {
      const isPassing = [429, 503].includes(answer.status) && answer.headers.has('retry-after');
      if (!isPassing) this.wrongAnswers.push(`${method} ${path} answered ${answer.status}: ${answer.text}`);
      else if (answer.status === 503) this.refusals.push((answer.json as ProblemDocument).detail);
    }
    await sleep(PAUSE_AFTER_FAILURE_MS);
    return undefined;
  }
}
