import { LIMITS } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { shorten } from '../../imports/check-entry.ts';
import { Extractor } from '../../pages/extraction/extractor.ts';
import { GuardedClient } from '../../pages/outgoing/guarded-client.ts';
import { verdictOf } from '../../pages/queue/verdict.ts';

export interface Preview {
  title: string | null;
  description: string | null;
}

const UNKNOWN: Preview = { title: null, description: null };
/** Someone is looking at a form, and some clients give up after ten seconds. */
const TIME_LIMIT_MS = 3_000;
const MAX_BYTES = 1024 * 1024;
/** The extension may ask at every change of tab. */
const MAX_AT_ONCE = 8;

/** What a page calls itself, if that can be learnt quickly. The queue fetches a saved page in full anyway. */
@Injectable()
export class PagePreview {
  private running = 0;

  constructor(
    private readonly client: GuardedClient,
    private readonly extractor: Extractor,
  ) {}

  async of(url: string): Promise<Preview> {
    if (this.running >= MAX_AT_ONCE) return UNKNOWN;
    const signal = AbortSignal.timeout(TIME_LIMIT_MS);
    const tooLate = new Promise<Preview>((resolve) => signal.addEventListener('abort', () => resolve(UNKNOWN)));
    return Promise.race([tooLate, this.read(url, signal)]);
  }

  private async read(address: string, signal: AbortSignal): Promise<Preview> {
    this.running++;
    try {
      const outcome = await this.client.get(address, { signal, maxBytes: MAX_BYTES });
      if (outcome.kind !== 'answered' || outcome.body.length === 0) return UNKNOWN;
      // A dead link may lead to the site's home page, whose title is not its own.
      if (verdictOf(address, outcome).status !== 'ok') return UNKNOWN;
      const { url, headers, body } = outcome;
      const page = await this.extractor.read({ url, contentType: headers['content-type'], body });
      if (page.isWall) return UNKNOWN;
      return {
        title: shorten(page.title, LIMITS.title) || null,
        description: shorten(page.description, LIMITS.text) || null,
      };
    } finally {
      this.running--;
    }
  }
}
