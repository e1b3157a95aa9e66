import {
  BatchSize,
  type SqliteConnection,
  type SqliteDatabase,
  type SqliteWrites,
  type WriteSize,
} from '@dogear/shared/storage';
import { fromStoredJson } from '../found-bookmark.ts';
import {
  type ChangeBatch,
  type Commit,
  type JournalEntry,
  LibraryStore,
  type Selection,
  type Slice,
} from '../library.store.ts';
import { largestAmong, type Match } from '../match.ts';
import { turns } from '../turns.ts';
import { commitSteps, DELETE_TERMS } from './commit-steps.ts';
import { matchOf, recordOrOutline } from './compile.ts';
import { SqlitePageIndex } from './sqlite-page-index.ts';
import { SqliteSearch } from './sqlite-search.ts';
import { TABLES } from './tables.ts';

/** From any of these up, a write would hold up requests for long enough to be worth the writer thread. */
const LARGE = { bookmarks: 100, characters: 300_000, trimmedBytes: 4_000_000 };

function sizeOf({ added, changed, purged }: Commit): WriteSize {
  const written = [...added, ...changed];
  const characters = written.reduce((sum, { json, text }) => sum + Math.max(json.length, text.length), 0);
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

  protected async matchIds(profileId: string, ids: readonly number[], largest: number): Promise<Match[]> {
    const query = `SELECT ${recordOrOutline()} FROM json_each(?) CROSS JOIN bookmarks ON row_id = value WHERE profile_id = ?`;
    return this.sql.all<{ stored: string }>(query, [largest, JSON.stringify(ids), profileId]).map(matchOf);
  }

  async byUrlHashes(profileId: string, hashes: readonly string[]): Promise<Map<string, Match>> {
    const rows = this.sql.all<{ url_hash: string; stored: string }>(
      `SELECT url_hash, ${recordOrOutline()} FROM json_each(?) CROSS JOIN bookmarks ON profile_id = ? AND url_hash = value`,
      [largestAmong(hashes.length), JSON.stringify(hashes), profileId],
    );
    return new Map(rows.map((row) => [row.url_hash, matchOf(row)]));
  }

  locate(profileId: string, selection: Selection, slice: Slice): Promise<Match[]> {
    return turns.run(profileId, new SqliteSearch(this.sql, profileId, selection).find(slice), selection.signal);
  }

  count(profileId: string, selection: Selection): Promise<number> {
    return turns.run(profileId, new SqliteSearch(this.sql, profileId, selection).count(), selection.signal);
  }

  async changeBatch(
    profileId: string,
    after: [number, number],
    throughSeq: number,
    limit: number,
  ): Promise<ChangeBatch> {
    const range = 'WHERE profile_id = ? AND (seq, id) > (?, ?) AND seq <= ?';
    const bounds = [profileId, ...after, throughSeq];
    const batch = new BatchSize(limit);
    const changes = this.sql
      .takeWhile<{ seq: number; id: number; record: string | null; purged_at: string }>(
        `SELECT seq, id, record, '' AS purged_at FROM bookmarks ${range}
         UNION ALL SELECT seq, id, NULL, purged_at FROM tombstones ${range} ORDER BY seq, id LIMIT ?`,
        [...bounds, ...bounds, limit + 1],
        ({ record }) => batch.takes(record?.length ?? 0),
      )
      .map(({ seq, id, record, purged_at }) =>
        record ? { seq, id, record: fromStoredJson(record) } : { seq, id, purged_at },
      );
    return { changes, more: batch.hasMore };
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
    const batch = new BatchSize();
    return this.sql.takeWhile<JournalEntry>(query, [profileId, seq, limit], ({ delta }) => batch.takes(delta.length));
  }

  async trimJournal(profileId: string, throughSeq: number): Promise<void> {
    const old = 'FROM journal WHERE profile_id = ? AND seq <= ?';
    const values = [profileId, throughSeq];
    const bytes = this.sql.first<{ n: number }>(`SELECT total(octet_length(delta)) AS n ${old}`, values)?.n ?? 0;
    const step = { sql: `DELETE ${old}`, rows: [values] };
    await this.writes.transaction([step], bytes < LARGE.trimmedBytes ? 'small' : 'large');
  }
}
