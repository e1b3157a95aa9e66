import * as z from 'zod';
import {
  type bookmarkChangesSchema,
  bookmarkSchema,
  type bulkEditSchema,
  type ChosenBookmarks,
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
  type MergeReport,
  mergeReportSchema,
  type newBookmarkSchema,
  type Outcome,
  outcomeSchema,
  parseQuery,
  type saveFieldsSchema,
  type SearchQuery,
  type Selection,
  selectionSchema,
  type SiteCount,
  siteCountSchema,
  type SitesQuery,
  spellingSchema,
  termsOf,
  type Undoable,
  type UndoableAction,
  undoableActionSchema,
  undoableSchema,
} from '../contracts/index.ts';
import { Bookmark, type BookmarkSource } from './bookmark.ts';
import type { ProfilesApi } from './profiles.ts';
import { type Abortable, type Call, keyHeader, type Repeatable, type Transport } from './transport.ts';

export interface BookmarkPage {
  items: Bookmark[];
  nextCursor: string | undefined;
}

const bookmarksSchema = z.array(bookmarkSchema);
const mergedSchema = bookmarkSchema.extend({ merge: mergeReportSchema });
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

  /** Creates the bookmark, or adds to the one that has this link, in the trash or not. Safe to repeat. */
  async save(fields: z.input<typeof saveFieldsSchema>): Promise<MergeReport & { bookmark: Bookmark }> {
    const call: Call = { method: 'POST', json: { ...fields, merge: true } };
    const { merge, ...data } = await this.#transport.json(mergedSchema, 'bookmarks', call);
    return { ...merge, bookmark: new Bookmark(data, this.#source) };
  }

  get(id: string, { signal }: Abortable = {}): Promise<Bookmark> {
    return this.#one(pathOf(id), { signal });
  }

  /** The bookmark that saving this URL would duplicate, if there is one. */
  async lookup(
    url: string,
    { signal, trashed }: Abortable & { trashed?: boolean } = {},
  ): Promise<Bookmark | undefined> {
    return (await this.#page('bookmarks/lookup', { query: { url, trashed }, signal })).items[0];
  }

  list(query: Partial<ListQuery> = {}, { signal }: Abortable = {}): Promise<BookmarkPage> {
    return this.#page('bookmarks', { query: this.#zoned(query), signal });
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
    return this.#count('bookmarks/count', { query: this.#zoned(query), signal });
  }

  /** The matches of this moment, for `bulk`, `export` or `purgeMany` to act on later. */
  selection(query: Partial<SearchQuery> = {}, { signal }: Abortable = {}): Promise<Selection> {
    return this.#transport.json(selectionSchema, 'bookmarks/selection', { query: this.#zoned(query), signal });
  }

  counts({ signal }: Abortable = {}): Promise<LibraryCounts> {
    return this.#transport.json(libraryCountsSchema, 'bookmarks/counts', { signal });
  }

  stats({ signal }: Abortable = {}): Promise<LibraryStats> {
    return this.#transport.json(libraryStatsSchema, 'bookmarks/stats', {
      query: { tz: this.#transport.timeZone },
      signal,
    });
  }

  sites(query: Partial<SitesQuery> = {}, { signal }: Abortable = {}): Promise<SiteCount[]> {
    return this.#transport.json(siteCountSchema.array(), 'bookmarks/sites', { query, signal });
  }

  /** A query near to `q` that finds something, if `q` finds nothing. */
  async spelling(q: string, { signal }: Abortable = {}): Promise<string | null> {
    return (await this.#transport.json(spellingSchema, 'bookmarks/spelling', { query: this.#zoned({ q }), signal }))
      .suggestion;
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

  /** Deletes for ever those of the bookmarks that are in the trash. */
  purgeMany(chosen: ChosenBookmarks): Promise<number> {
    return this.#count('bookmarks/trash/purge', { method: 'POST', json: chosen });
  }

  bulk(edit: z.input<typeof bulkEditSchema>, options: Repeatable = {}): Promise<Undoable> {
    const query = { tz: this.#zoned({ q: edit.q }).tz };
    return this.#transport.json(undoableSchema, 'bookmarks/bulk', {
      method: 'POST',
      json: edit,
      query,
      headers: keyHeader(options),
    });
  }

  /** What can still be undone, the latest first. */
  undoable({ signal }: Abortable = {}): Promise<UndoableAction[]> {
    return this.#transport.json(z.array(undoableActionSchema), 'bookmarks/undo', { signal });
  }

  /** Gives how many bookmarks it put back. */
  async undo(undoId: string): Promise<number> {
    return (await this.undoWithOutcome(undoId)).count;
  }

  /** Like `undo`, but also names the shares that it paused. */
  undoWithOutcome(undoId: string, options: Repeatable = {}): Promise<Outcome> {
    const call: Call = { method: 'POST', headers: keyHeader(options) };
    return this.#transport.json(outcomeSchema, `bookmarks/undo/${encodeURIComponent(undoId)}`, call);
  }

  /** The response is still streaming: read it with `.body`, `.blob()` or `.text()`. */
  export(format: ExportFormat, scope: ExportScope = { q: '' }, { copies = false } = {}): Promise<Response> {
    const query = { copies: copies || undefined };
    const call: Call =
      'q' in scope ? { query: { ...this.#zoned(scope), ...query } } : { method: 'POST', json: scope, query };
    return this.#transport.send('bookmarks/export', { ...call, headers: { accept: EXPORT_TYPES[format] } });
  }

  /** Only a search by date names the zone, so that one which the server does not know spoils no other. */
  #zoned<Query extends Partial<SearchQuery>>(query: Query): Query & Pick<SearchQuery, 'tz'> {
    const tz = this.#transport.timeZone;
    const isByDate = tz !== undefined && termsOf(parseQuery(query.q ?? '')).some(({ kind }) => kind === 'saved');
    return isByDate ? { tz, ...query } : query;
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
