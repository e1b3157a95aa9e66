import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { SETTINGS, type Settings, VERSION } from '@dogear/shared/service';
import { Inject, Injectable } from '@nestjs/common';
import { type AddressRule, addressRule } from './address-rules.ts';
import { failureReason } from './failure-reason.ts';
import { isPageType } from './page-type.ts';
import { type Body, readBody } from './read-body.ts';
import { AddressRefused, send } from './send.ts';

export const FETCH_LIMITS = { bytes: 10 * 1024 * 1024, seconds: 20, redirects: 10 } as const;

export interface GetOptions {
  /** When it aborts, `get` rejects: that says nothing about the site. */
  signal?: AbortSignal | undefined;
  /** Reads this much of a body of any type. Without it, only HTML and plain text are read. */
  maxBytes?: number | undefined;
  /** The `Accept` header. */
  accept?: string | undefined;
}

export interface Answer extends Body {
  kind: 'answered';
  /** The body is read only with a 2xx. */
  status: number;
  /** After redirects. */
  url: string;
  headers: IncomingHttpHeaders;
}

/** A `reason` is a sentence for people. */
export type Outcome = Answer | { kind: 'skipped'; reason: string } | { kind: 'failed'; reason: string };

const USER_AGENT = `Mozilla/5.0 (compatible; Dogear/${VERSION}; self-hosted bookmark manager)`;
const ACCEPT_PAGES = 'text/html,application/xhtml+xml,text/plain;q=0.9,*/*;q=0.8';
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

const skipped = (reason: string): Outcome => ({ kind: 'skipped', reason });
const failed = (reason: string): Outcome => ({ kind: 'failed', reason });

async function wantedBody(response: IncomingMessage, maxBytes: number | undefined): Promise<Body> {
  const { statusCode = 0, headers } = response;
  const isWanted = statusCode < 300 && (maxBytes !== undefined || isPageType(headers['content-type']));
  if (!isWanted) return { body: Buffer.alloc(0), truncated: true };
  return readBody(response, headers['content-encoding'] ?? '', Math.min(maxBytes ?? Infinity, FETCH_LIMITS.bytes));
}

/** The one way out: every request to another site goes through here. */
@Injectable()
export class GuardedClient {
  private readonly isOn: boolean;
  private readonly mayConnect: AddressRule;

  constructor(@Inject(SETTINGS) settings: Pick<Settings, 'fetch' | 'fetchAllow'>) {
    this.isOn = settings.fetch;
    this.mayConnect = addressRule(settings.fetchAllow);
  }

  async get(url: string, options: GetOptions = {}): Promise<Outcome> {
    if (!this.isOn) return skipped('Fetching pages is turned off.');
    // Not `AbortSignal.any`: on Node 20 it leaks for as long as the caller's signal lives.
    const ending = new AbortController();
    const end = (): void => ending.abort();
    options.signal?.throwIfAborted();
    options.signal?.addEventListener('abort', end);
    const timer = setTimeout(end, FETCH_LIMITS.seconds * 1000);
    try {
      return await this.follow(url, options, ending.signal);
    } catch (error) {
      options.signal?.throwIfAborted();
      if (error instanceof AddressRefused) return skipped(error.message);
      if (ending.signal.aborted) return failed(`The site did not answer within ${FETCH_LIMITS.seconds} seconds.`);
      return failed(failureReason(error));
    } finally {
      clearTimeout(timer);
      options.signal?.removeEventListener('abort', end);
    }
  }

  private async follow(start: string, { accept, maxBytes }: GetOptions, signal: AbortSignal): Promise<Outcome> {
    const sent = { 'user-agent': USER_AGENT, accept: accept ?? ACCEPT_PAGES, 'accept-encoding': 'gzip, deflate, br' };
    let url = URL.parse(start);
    for (let redirects = 0; redirects <= FETCH_LIMITS.redirects; redirects++) {
      if (!url || !/^https?:$/.test(url.protocol)) {
        return skipped(
          redirects > 0 ? 'The link redirects to something other than a web page.' : 'Only web pages are fetched.',
        );
      }
      const response = await send(url, sent, this.mayConnect, signal);
      try {
        const { statusCode: status = 0, headers } = response;
        if (!REDIRECTS.has(status) || !headers.location) {
          const body = await wantedBody(response, maxBytes);
          // A body with no stated length seems complete when we cut it off ourselves.
          signal.throwIfAborted();
          return { kind: 'answered', status, url: url.href, headers, ...body };
        }
        // Node reads headers as Latin-1, but a site that leaves letters unescaped here means UTF-8.
        url = URL.parse(Buffer.from(headers.location, 'latin1').toString(), url.href);
      } finally {
        response.destroy();
      }
    }
    return failed(`The site redirected more than ${FETCH_LIMITS.redirects} times.`);
  }
}
