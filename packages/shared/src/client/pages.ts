import {
  type FetchProgress,
  fetchProgressSchema,
  type FetchQuery,
  type PageCopy,
  pageCopySchema,
} from '../contracts/index.ts';
import type { Abortable, Transport } from './transport.ts';

export class PagesApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  copy(id: string, { signal }: Abortable = {}): Promise<PageCopy> {
    return this.#transport.json(pageCopySchema, `bookmarks/${encodeURIComponent(id)}/content`, { signal });
  }

  /** Resolves once the fetch is queued. */
  async fetchAgain(id: string, query: FetchQuery = {}): Promise<void> {
    await this.#transport.send(`bookmarks/${encodeURIComponent(id)}/fetch`, { method: 'POST', query });
  }

  progress({ signal }: Abortable = {}): Promise<FetchProgress> {
    return this.#transport.json(fetchProgressSchema, 'bookmarks/fetching', { signal });
  }
}
