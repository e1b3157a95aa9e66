import type { SqliteConnection, SqliteDatabase, SqliteWrites, WriteSize } from '@dogear/shared/storage';
import type { BookmarkRecord } from '../bookmark-record.ts';
import { type FoundBookmark, fromStoredJson } from '../found-bookmark.ts';
import {
  type Change,
  type Commit,
  type JournalEntry,
  LibraryStore,
  type Selection,
  type Slice,
} from '../library.store.ts';
import { turns } from '../turns.ts';
import { commitSteps, DELETE_TERMS } from './commit-steps.ts';
import { SqlitePageIndex } from './sqlite-page-index.ts';
import { SqliteSearch } from './sqlite-search.ts';
import { TABLES } from './tables.ts';

/** From any of these up, a write would hold up requests for long enough to be worth the writer thread. */
const LARGE = { bookmarks: 100, characters: 300_000, trimmedBytes: 4_000_000 };

function sizeOf({ added, changed, purged }: Commit): WriteSize {
  const written = [...added, ...changed];
  const characters = written.reduce((sum, { json }) => sum + json.length, 0);
  return written.length + purged.length < LARGE.bookmarks && characters < LARGE.characters ? 'small' : 'large';
}

export class SqliteLibraryStore extends LibraryStore {
  readonly pages: SqlitePageIndex;
  /** Large commits rewrite fewer index pages for each bookmark. */
  readonly limits = { bookmarks: 2_000, characters: 4_000_000 };
  private readonly sql: SqliteConnection;
  private readonly writes: SqliteWrites;

  constructor({ sql, writes }: SqliteDatabase) {
    super();
    this.sql = sql;
    this.writes = writes;
    sql.transaction(() => sql.exec(TABLES));
    this.pages = new SqlitePageIndex(sql, writes);
  }

  async owners(): Promise<string[]> {
    return this.sql.all<{ profile_id: string }>('SELECT profile_id FROM heads', []).map((row) => row.profile_id);
  }

  async head(profileId: string): Promise<number> {
    return this.sql.first<{ seq: number }>('SELECT seq FROM heads WHERE profile_id = ?', [profileId])?.seq ?? 0;
  }

  commit(profileId: string, commit: Commit): Promise<boolean> {
    return this.writes.transaction(commitSteps(profileId, commit), sizeOf(commit));
  }

  async byIds(profileId: string, ids: readonly number[]): Promise<BookmarkRecord[]> {
    return this.sql
      .all<{ record: string }>(
        'SELECT record FROM json_each(?) CROSS JOIN bookmarks ON row_id = value WHERE profile_id = ?',
        [JSON.stringify(ids), profileId],
      )
      .map(({ record }) => fromStoredJson(record));
  }

  async byUrlHashes(profileId: string, hashes: readonly string[]): Promise<Map<string, BookmarkRecord>> {
    const rows = this.sql.all<{ url_hash: string; record: string }>(
      'SELECT url_hash, record FROM json_each(?) CROSS JOIN bookmarks ON profile_id = ? AND url_hash = value',
      [JSON.stringify(hashes), profileId],
    );
    return new Map(rows.map(({ url_hash, record }) => [url_hash, fromStoredJson(record)]));
  }

  findStored(profileId: string, selection: Selection, slice: Slice): Promise<FoundBookmark[]> {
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
      .map(({ seq, id, record, purged_at }) =>
        record ? { seq, id, record: fromStoredJson(record) } : { seq, id, purged_at },
      );
  }

  async dropTombstones(profileId: string, beforeTime: string): Promise<void> {
    const old = 'FROM tombstones WHERE profile_id = ? AND purged_at < ?';
    await this.writes.atomically(() => {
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
    return this.writes.atomically(() => {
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
    const old = 'FROM journal WHERE profile_id = ? AND seq <= ?';
    const values = [profileId, throughSeq];
    const bytes = this.sql.first<{ n: number }>(`SELECT total(octet_length(delta)) AS n ${old}`, values)?.n ?? 0;
    const step = { sql: `DELETE ${old}`, rows: [values] };
    await this.writes.transaction([step], bytes < LARGE.trimmedBytes ? 'small' : 'large');
  }
}
