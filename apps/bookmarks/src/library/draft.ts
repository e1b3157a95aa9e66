import { isDeepStrictEqual } from 'node:util';
import { tagKey } from '@dogear/shared/contracts';
import { blankRecord, type BookmarkRecord, type NewRecord, type RecordChanges } from './bookmark-record.ts';
import type { IdPool } from './id-pool.ts';
import { type IndexEntry, indexEntry, urlHash } from './index-entry.ts';
import { type CommitLimits, type LibraryStore, toWritten, type Written } from './library.store.ts';
import { firstBatchOf, isWhole, type Match } from './match.ts';
import type { Summary } from './summary/summary.ts';

const defined = (changes: RecordChanges): RecordChanges =>
  Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));

const withoutPage = ({ page: _page, check: _check, ...rest }: BookmarkRecord): RecordChanges => rest;

/** The changes of one commit, while they are being decided. It sees its own changes. */
export class Draft {
  readonly seq: number;
  readonly now = new Date().toISOString();
  /** By id: each changed bookmark as it was, and each added or changed one as it will be. */
  readonly before = new Map<number, BookmarkRecord>();
  readonly after = new Map<number, Written>();
  /** `before`, as it was indexed. */
  readonly replaced = new Map<number, IndexEntry>();
  readonly purged = new Set<number>();
  private readonly byHash = new Map<string, BookmarkRecord | undefined>();
  /** What `preloadHashes` found, and left unread for its size. */
  private readonly largeByHash = new Map<string, Match>();
  private readonly spellings = new Map<string, string>();
  private characters = 0;

  constructor(
    private readonly profileId: string,
    private readonly store: LibraryStore,
    private readonly ids: IdPool,
    private readonly summary: Summary,
    private readonly limits: CommitLimits,
  ) {
    this.seq = summary.seq + 1;
  }

  /** A loop over many bookmarks must stop here and go on in another draft. */
  get isFull(): boolean {
    return this.characters >= this.limits.characters;
  }

  /** For a few ids, since it holds them all. Includes the trash. */
  async byIds(ids: readonly number[]): Promise<BookmarkRecord[]> {
    const stored = await this.store.byIds(this.profileId, ids);
    return stored.map((record) => this.after.get(record.id)?.record ?? record);
  }

  /** Reads as many of the ids as fit one batch, from the start. `ids` says which those were, found or not. */
  async someByIds(wanted: readonly number[]): Promise<{ ids: number[]; records: Map<number, BookmarkRecord> }> {
    const matches = await this.store.locateIds(this.profileId, wanted);
    const batch = firstBatchOf(matches);
    const found = await this.store.load(this.profileId, batch);
    const next = matches[batch.length];
    return {
      ids: wanted.slice(0, next ? Math.max(1, wanted.indexOf(next.id)) : undefined),
      records: new Map(found.map(({ id, record }) => [id, this.after.get(id)?.record ?? record])),
    };
  }

  /** Reads in one query what later calls of `byUrlHash` will ask for. */
  async preloadHashes(wanted: readonly string[]): Promise<void> {
    const hashes = wanted.filter((hash) => !this.byHash.has(hash));
    if (hashes.length === 0) return;
    const found = await this.store.byUrlHashes(this.profileId, hashes);
    for (const hash of hashes) {
      const match = found.get(hash);
      if (match && !isWhole(match)) this.largeByHash.set(hash, match);
      else this.byHash.set(hash, match?.record);
    }
  }

  /** The bookmark with this URL's key, in the trash or not. */
  byUrl(url: string): Promise<BookmarkRecord | undefined> {
    return this.byUrlHash(urlHash(url));
  }

  async byUrlHash(hash: string): Promise<BookmarkRecord | undefined> {
    if (!this.byHash.has(hash) && !this.largeByHash.has(hash)) await this.preloadHashes([hash]);
    const large = !this.byHash.has(hash) && this.largeByHash.get(hash);
    if (large) {
      const [found] = await this.store.load(this.profileId, [large]);
      this.byHash.set(hash, found?.record);
      // The draft holds it from here on, changed or not.
      this.characters += large.bytes;
    }
    return this.byHash.get(hash);
  }

  /** The caller has checked with `byUrl` that the URL is free. */
  async add(fields: NewRecord): Promise<BookmarkRecord> {
    const record = { ...blankRecord(await this.ids.take(), this.now), ...defined(fields) };
    return this.put({ ...record, tags: this.spell(record.tags) });
  }

  /** Like `add`, for a record that another thread has indexed already. It gets its id here. */
  async addIndexed(entry: IndexEntry): Promise<BookmarkRecord> {
    const tags = this.spell(entry.record.tags);
    const record = { ...entry.record, id: await this.ids.take(), tags };
    const isSpelledAlike = tags.every((tag, index) => tag === entry.record.tags[index]);
    return this.put(record, isSpelledAlike ? entry : undefined);
  }

  /** Returns `current` itself, and writes nothing, if the changes change nothing. */
  update(current: BookmarkRecord, changes: RecordChanges): BookmarkRecord {
    const next = { ...current, ...defined(changes) };
    next.tags = this.spell(next.tags);
    if (isDeepStrictEqual(next, current)) return current;
    if (!this.after.has(current.id)) this.replace(current);
    // What Dogear learns of the page is no edit.
    if (isDeepStrictEqual(withoutPage(next), withoutPage(current))) return this.put(next);
    // An import gives the origin and a fetch the page. Any other change is the owner's, which an undo of the import spares.
    const isByOwner = !changes.origin && (!changes.page || next.url !== current.url);
    if (next.origin && isByOwner) next.origin = { ...next.origin, since: 'edited' };
    // Always later than before, whatever the clock says, since the ETag is made of it.
    const time = Math.max(Date.parse(this.now), Date.parse(current.updated_at) + 1);
    return this.put({ ...next, updated_at: new Date(time).toISOString() });
  }

  /** Writes a bookmark of a backup just as it is, id and times included. `current` is what this draft found under that id. */
  putBack(entry: IndexEntry, current?: BookmarkRecord): void {
    if (current) this.replace(current);
    this.put(entry.record, entry);
  }

  /** From here on, this draft writes the tag this way, however the library spells it. */
  respell(tag: string): void {
    this.spellings.set(tagKey(tag), tag);
  }

  /** Deletes for ever a bookmark that this draft has not otherwise changed. */
  purge(record: BookmarkRecord): void {
    this.replace(record);
    this.purged.add(record.id);
  }

  /** The old words and facets are part of the commit too, as what leaves the summary. */
  private replace(current: BookmarkRecord): void {
    const entry = indexEntry(current);
    this.before.set(current.id, current);
    this.replaced.set(current.id, entry);
    this.characters += entry.text.length + entry.facets.length;
  }

  private put(record: BookmarkRecord, entry = indexEntry(record)): BookmarkRecord {
    const written = toWritten(entry, record);
    this.after.set(record.id, written);
    this.byHash.set(entry.url_hash, record);
    // Folding may shorten a text a great deal, so both forms count.
    this.characters += entry.text.length + entry.facets.length + written.json.length;
    return record;
  }

  /** A tag keeps its first spelling. */
  private spell(tags: readonly string[]): string[] {
    return tags.map((tag) => {
      const key = tagKey(tag);
      const spelling = this.spellings.get(key) ?? this.summary.spellingOf(tag) ?? tag;
      this.spellings.set(key, spelling);
      return spelling;
    });
  }
}
