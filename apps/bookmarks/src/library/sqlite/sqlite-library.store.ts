import type { SqliteConnection } from '@dogear/shared/storage';
import type { BookmarkRecord } from '../bookmark-record.ts';
import { type IndexEntry, termsOf } from '../index-entry.ts';
import {
  type Change,
  type Commit,
  type JournalEntry,
  LibraryStore,
  type Selection,
  type Slice,
} from '../library.store.ts';
import { COPIES_NAME } from '../page-index.ts';
import { turns } from '../turns.ts';
import { tokenOf } from './compile.ts';
import { SqlitePageIndex } from './sqlite-page-index.ts';
import { SqliteSearch } from './sqlite-search.ts';
import { TABLES } from './tables.ts';

const COLUMNS = ['shelf', 'url_hash', 'created', 'updated', 'rating', 'title', 'facets', 'headline', 'text'] as const;
const WRITTEN = `seq, record, ${COLUMNS.join(', ')}`;
const PLACES = `?, ?${', ?'.repeat(COLUMNS.length)}`;
const INSERT = `INSERT INTO bookmarks (${WRITTEN}, row_id, id, profile_id) VALUES (${PLACES}, ?, ?, ?)`;
const UPDATE = `UPDATE bookmarks SET (${WRITTEN}) = (${PLACES}) WHERE row_id = ? AND id = ? AND profile_id = ?`;
const DELETE_TERMS = 'DELETE FROM terms WHERE rowid = CAST(? AS INT)';

const parse = (record: string): BookmarkRecord => JSON.parse(record) as BookmarkRecord;

export class SqliteLibraryStore extends LibraryStore {
  readonly pages: SqlitePageIndex;
  /** Large commits rewrite fewer index pages, but the file has one write lock, for which other users' saves wait. */
  readonly limits = { bookmarks: 2_000, bookmarksInCompany: 300, characters: 4_000_000 };

  constructor(private readonly sql: SqliteConnection) {
    super();
    sql.transaction(() => sql.exec(TABLES));
    this.pages = new SqlitePageIndex(sql);
  }

  async owners(): Promise<string[]> {
    return this.sql.all<{ profile_id: string }>('SELECT profile_id FROM heads', []).map((row) => row.profile_id);
  }

  async head(profileId: string): Promise<number> {
    return this.readHead(profileId);
  }

  async commit(profileId: string, { seq, added, changed, purged, delta }: Commit): Promise<boolean> {
    return this.sql.transaction(() => {
      if (this.readHead(profileId) !== seq - 1) return false;
      this.sql.run('REPLACE INTO heads VALUES (?, ?)', [profileId, seq]);
      this.sql.run('INSERT INTO journal VALUES (?, ?, ?)', [profileId, seq, delta]);
      for (const entry of changed) this.writeRow(UPDATE, profileId, seq, entry);
      for (const entry of added) this.writeRow(INSERT, profileId, seq, entry);
      // In the order of ids: FTS5 writes a new segment each time the rowid goes down.
      for (const entry of changed.toSorted((a, b) => a.record.id - b.record.id)) {
        this.sql.run(DELETE_TERMS, [entry.record.id]);
        this.writeTerms(profileId, entry);
      }
      for (const entry of added) this.writeTerms(profileId, entry);
      for (const { id, purged_at } of purged) {
        this.sql.run('DELETE FROM bookmarks WHERE row_id = ? AND profile_id = ?', [id, profileId]);
        this.sql.run(DELETE_TERMS, [id]);
        this.sql.run(`DELETE FROM ${COPIES_NAME} WHERE id = ?`, [String(id)]);
        this.pages.drop(profileId, id);
        this.sql.run('INSERT INTO tombstones VALUES (?, ?, ?, ?)', [profileId, seq, id, purged_at]);
      }
      return true;
    });
  }

  async byIds(profileId: string, ids: readonly number[]): Promise<BookmarkRecord[]> {
    return this.sql
      .all<{ record: string }>(
        'SELECT record FROM json_each(?) CROSS JOIN bookmarks ON row_id = value WHERE profile_id = ?',
        [JSON.stringify(ids), profileId],
      )
      .map(({ record }) => parse(record));
  }

  async byUrlHashes(profileId: string, hashes: readonly string[]): Promise<Map<string, BookmarkRecord>> {
    const rows = this.sql.all<{ url_hash: string; record: string }>(
      'SELECT url_hash, record FROM json_each(?) CROSS JOIN bookmarks ON profile_id = ? AND url_hash = value',
      [JSON.stringify(hashes), profileId],
    );
    return new Map(rows.map(({ url_hash, record }) => [url_hash, parse(record)]));
  }

  find(profileId: string, selection: Selection, slice: Slice): Promise<BookmarkRecord[]> {
    return turns.run(profileId, new SqliteSearch(this.sql, profileId, selection).find(slice), selection.signal);
  }

  count(profileId: string, selection: Selection): Promise<number> {
    return turns.run(profileId, new SqliteSearch(this.sql, profileId, selection).count(), selection.signal);
  }

  async changesAfter(profileId: string, after: [number, number], throughSeq: number, limit: number): Promise<Change[]> {
    const range = 'WHERE profile_id = ? AND (seq, id) > (?, ?) AND seq <= ?';
    const bounds = [profileId, ...after, throughSeq];
    return this.sql
      .all<{ seq: number; id: number; record: string | null; purged_at: string }>(
        `SELECT seq, id, record, '' AS purged_at FROM bookmarks ${range}
         UNION ALL SELECT seq, id, NULL, purged_at FROM tombstones ${range} ORDER BY seq, id LIMIT ?`,
        [...bounds, ...bounds, limit],
      )
      .map(({ seq, id, record, purged_at }) => (record ? { seq, id, record: parse(record) } : { seq, id, purged_at }));
  }

  async dropTombstones(profileId: string, beforeTime: string): Promise<void> {
    const old = 'FROM tombstones WHERE profile_id = ? AND purged_at < ?';
    this.sql.transaction(() => {
      this.sql.run(
        `INSERT INTO horizons SELECT profile_id, max(seq) ${old} GROUP BY profile_id
         ON CONFLICT DO UPDATE SET seq = max(seq, excluded.seq)`,
        [profileId, beforeTime],
      );
      this.sql.run(`DELETE ${old}`, [profileId, beforeTime]);
    });
  }

  async horizon(profileId: string): Promise<number> {
    return this.sql.first<{ seq: number }>('SELECT seq FROM horizons WHERE profile_id = ?', [profileId])?.seq ?? 0;
  }

  async eraseSome(profileId: string, limit: number): Promise<boolean> {
    const erase = (table: string, key: string): number =>
      this.sql.run(
        `DELETE FROM ${table} WHERE (${key}) IN (SELECT ${key} FROM ${table} WHERE profile_id = ? LIMIT ?)`,
        [profileId, limit],
      );
    return this.sql.transaction(() => {
      const ids = this.sql
        .all<{ row_id: number }>('SELECT row_id FROM bookmarks WHERE profile_id = ? ORDER BY seq, id LIMIT ?', [
          profileId,
          limit,
        ])
        .map(({ row_id }) => row_id)
        .toSorted((a, b) => a - b);
      for (const id of ids) this.sql.run('DELETE FROM bookmarks WHERE row_id = ?', [id]);
      for (const id of ids) this.sql.run(DELETE_TERMS, [id]);
      const others = [
        erase('heads', 'profile_id'),
        erase('horizons', 'profile_id'),
        erase('journal', 'rowid'),
        erase('tombstones', 'profile_id, seq, id'),
        this.pages.eraseSome(profileId, limit),
      ];
      return ids.length > 0 || others.some((count) => count > 0);
    });
  }

  async journalAfter(profileId: string, seq: number, limit: number): Promise<JournalEntry[]> {
    const query = 'SELECT seq, delta FROM journal WHERE profile_id = ? AND seq > ? ORDER BY seq LIMIT ?';
    return this.sql.all(query, [profileId, seq, limit]);
  }

  async trimJournal(profileId: string, throughSeq: number): Promise<void> {
    this.sql.run('DELETE FROM journal WHERE profile_id = ? AND seq <= ?', [profileId, throughSeq]);
  }

  private readHead(profileId: string): number {
    return this.sql.first<{ seq: number }>('SELECT seq FROM heads WHERE profile_id = ?', [profileId])?.seq ?? 0;
  }

  private writeRow(statement: string, profileId: string, seq: number, entry: IndexEntry): void {
    const { record } = entry;
    const derived = COLUMNS.map((column) => entry[column]);
    this.sql.run(statement, [seq, JSON.stringify(record), ...derived, record.id, record.id, profileId]);
  }

  private writeTerms(profileId: string, entry: IndexEntry): void {
    if (entry.shelf !== 'live') return;
    const prefix = tokenOf(profileId, '');
    const tokens = prefix + termsOf(entry).replaceAll(' ', ` ${prefix}`);
    this.sql.run('INSERT INTO terms (rowid, tokens) VALUES (CAST(? AS INT), ?)', [entry.record.id, tokens]);
  }
}
