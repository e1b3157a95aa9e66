import * as z from 'zod';
import {
  type bookmarkChangesSchema,
  bookmarkSchema,
  type bulkEditSchema,
  countSchema,
  EXPORT_TYPES,
  type ExportFormat,
  type ExportScope,
  type LibraryCounts,
  libraryCountsSchema,
  type LibraryStats,
  libraryStatsSchema,
  LIMITS,
  type ListQuery,
  type newBookmarkSchema,
  type SearchQuery,
  spellingSchema,
  type Undoable,
  type UndoableAction,
  undoableActionSchema,
  undoableSchema,
} from '../contracts/index.ts';
import { Bookmark, type BookmarkSource } from './bookmark.ts';
import type { ProfilesApi } from './profiles.ts';
import type { Abortable, Call, Transport } from './transport.ts';

export interface BookmarkPage {
  items: Bookmark[];
  nextCursor: string | undefined;
}

const bookmarksSchema = z.array(bookmarkSchema);
const NEXT_LINK = /<([^>]*)>\s*;\s*rel="?next"?/;

const pathOf = (id: string): string => `bookmarks/${encodeURIComponent(id)}`;

// Only the cursor is taken: behind a proxy, the link's host may not be one that the caller can reach.
function nextCursorOf(response: Response): string | undefined {
  const next = NEXT_LINK.exec(response.headers.get('link') ?? '')?.[1];
  return (next && new URL(next, response.url).searchParams.get('cursor')) ?? undefined;
}

export class BookmarksApi {
  readonly #transport: Transport;
  readonly #source: BookmarkSource;

  constructor(transport: Transport, profiles: ProfilesApi) {
    this.#transport = transport;
    this.#source = { bookmark: (id) => this.get(id), profile: (id) => profiles.get(id) };
  }

  create(bookmark: z.input<typeof newBookmarkSchema>): Promise<Bookmark> {
    return this.#one('bookmarks', { method: 'POST', json: bookmark });
  }

  get(id: string, { signal }: Abortable = {}): Promise<Bookmark> {
    return this.#one(pathOf(id), { signal });
  }

  /** The bookmark that saving this URL would duplicate, if there is one. */
  async lookup(url: string, { signal }: Abortable = {}): Promise<Bookmark | undefined> {
    return (await this.#page('bookmarks/lookup', { query: { url }, signal })).items[0];
  }

  list(query: Partial<ListQuery> = {}, { signal }: Abortable = {}): Promise<BookmarkPage> {
    return this.#page('bookmarks', { query, signal });
  }

  /** Every match, fetched a page at a time. */
  async *all(query: Partial<ListQuery> = {}, options: Abortable = {}): AsyncGenerator<Bookmark> {
    let { cursor } = query;
    do {
      const page = await this.list({ limit: LIMITS.pageSize, ...query, cursor }, options);
      yield* page.items;
      cursor = page.nextCursor;
    } while (cursor !== undefined);
  }

  count(query: Partial<SearchQuery> = {}, { signal }: Abortable = {}): Promise<number> {
    return this.#count('bookmarks/count', { query, signal });
  }

  counts({ signal }: Abortable = {}): Promise<LibraryCounts> {
    return this.#transport.json(libraryCountsSchema, 'bookmarks/counts', { signal });
  }

  stats({ signal }: Abortable = {}): Promise<LibraryStats> {
    return this.#transport.json(libraryStatsSchema, 'bookmarks/stats', { signal });
  }

  /** A query near to `q` that finds something, if `q` finds nothing. */
  async spelling(q: string, { signal }: Abortable = {}): Promise<string | null> {
    return (await this.#transport.json(spellingSchema, 'bookmarks/spelling', { query: { q }, signal })).suggestion;
  }

  /** With `ifMatch`, a bookmark that has changed since that ETag is left alone, and the error is a 412. */
  update(
    id: string,
    changes: z.input<typeof bookmarkChangesSchema>,
    { ifMatch }: { ifMatch?: string } = {},
  ): Promise<Bookmark> {
    return this.#one(pathOf(id), { method: 'PATCH', json: changes, headers: ifMatch ? { 'if-match': ifMatch } : {} });
  }

  trash(id: string): Promise<Bookmark> {
    return this.#one(pathOf(id), { method: 'DELETE' });
  }

  restore(id: string): Promise<Bookmark> {
    return this.#one(`${pathOf(id)}/restore`, { method: 'POST' });
  }

  /** Deletes for ever a bookmark that is in the trash. */
  purge(id: string): Promise<number> {
    return this.#count(`bookmarks/trash/${encodeURIComponent(id)}`, { method: 'DELETE' });
  }

  emptyTrash(): Promise<number> {
    return this.#count('bookmarks/trash', { method: 'DELETE' });
  }

  bulk(edit: z.input<typeof bulkEditSchema>): Promise<Undoable> {
    return this.#transport.json(undoableSchema, 'bookmarks/bulk', { method: 'POST', json: edit });
  }

  /** What can still be undone, the latest first. */
  undoable({ signal }: Abortable = {}): Promise<UndoableAction[]> {
    return this.#transport.json(z.array(undoableActionSchema), 'bookmarks/undo', { signal });
  }

  /** Gives how many bookmarks it put back. */
  undo(undoId: string): Promise<number> {
    return this.#count(`bookmarks/undo/${encodeURIComponent(undoId)}`, { method: 'POST' });
  }

  /** The response is still streaming: read it with `.body`, `.blob()` or `.text()`. */
  export(format: ExportFormat, scope: ExportScope = { q: '' }, { copies = false } = {}): Promise<Response> {
    const query = { copies: copies || undefined };
    const call: Call = 'q' in scope ? { query: { ...scope, ...query } } : { method: 'POST', json: scope, query };
    return this.#transport.send('bookmarks/export', { ...call, headers: { accept: EXPORT_TYPES[format] } });
  }

  async #count(path: string, call: Call): Promise<number> {
    return (await this.#transport.json(countSchema, path, call)).count;
  }

  async #one(path: string, call: Call): Promise<Bookmark> {
    return new Bookmark(await this.#transport.json(bookmarkSchema, path, call), this.#source);
  }

  async #page(path: string, call: Call): Promise<BookmarkPage> {
    const response = await this.#transport.send(path, call);
    const items = await this.#transport.parse(bookmarksSchema, response, call);
    return { items: items.map((data) => new Bookmark(data, this.#source)), nextCursor: nextCursorOf(response) };
  }
}
