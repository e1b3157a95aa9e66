import * as z from 'zod';
import {
  type NewSavedSearch,
  type SavedSearch,
  type SavedSearchChanges,
  savedSearchSchema,
  type SharePreview,
  sharePreviewSchema,
} from '../contracts/index.ts';
import type { Abortable, Transport } from './transport.ts';

const PATH = 'bookmarks/searches';
const pathOf = (id: string): string => `${PATH}/${encodeURIComponent(id)}`;

export class SearchesApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  list({ signal }: Abortable = {}): Promise<SavedSearch[]> {
    return this.#transport.json(z.array(savedSearchSchema), PATH, { signal });
  }

  create(search: NewSavedSearch): Promise<SavedSearch> {
    return this.#transport.json(savedSearchSchema, PATH, { method: 'POST', json: search });
  }

  update(id: string, changes: SavedSearchChanges): Promise<SavedSearch> {
    return this.#transport.json(savedSearchSchema, pathOf(id), {
      method: 'PATCH',
      json: changes,
      query: { tz: this.#transport.timeZone },
    });
  }

  /** What a visitor would get if the search were shared now, with `q` as its query if that is given. */
  preview(id: string, { q, signal }: Abortable & { q?: string } = {}): Promise<SharePreview> {
    const query = { q, tz: this.#transport.timeZone };
    return this.#transport.json(sharePreviewSchema, `${pathOf(id)}/preview`, { query, signal });
  }

  /** Also resumes a share that is paused. */
  share(id: string): Promise<SavedSearch> {
    return this.#transport.json(savedSearchSchema, `${pathOf(id)}/share`, {
      method: 'PUT',
      query: { tz: this.#transport.timeZone },
    });
  }

  unshare(id: string): Promise<SavedSearch> {
    return this.#transport.json(savedSearchSchema, `${pathOf(id)}/share`, { method: 'DELETE' });
  }

  async delete(id: string): Promise<void> {
    await this.#transport.send(pathOf(id), { method: 'DELETE' });
  }
}
