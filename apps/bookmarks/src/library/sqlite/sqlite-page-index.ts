import type { SqliteConnection, SqliteWrites } from '@dogear/shared/storage';
import type { PageIndex } from '../page-index.ts';
import { type Steps, turns } from '../turns.ts';
import { tokenOf } from './compile.ts';

const WORDS_PER_STEP = 10_000;
const PHRASES_PER_STEP = 1_000;

function spellOut(profileId: string, tokens: readonly string[]): string {
  const prefix = tokenOf(profileId, '');
  return prefix + tokens.join(` ${prefix}`);
}

export class SqlitePageIndex implements PageIndex {
  constructor(
    private readonly sql: SqliteConnection,
    private readonly writes: SqliteWrites,
  ) {}

  async put(profileId: string, id: number, tokens: readonly string[]): Promise<void> {
    const text = spellOut(profileId, tokens);
    await this.writes.atomically(() => {
      this.drop(profileId, id);
      this.sql.run('INSERT INTO indexed_pages VALUES (?, ?)', [profileId, id]);
      this.sql.run('INSERT INTO page_terms (rowid, tokens) VALUES (CAST(? AS INT), ?)', [id, text]);
    });
  }

  async remove(profileId: string, ids: readonly number[]): Promise<void> {
    await this.writes.atomically(() => {
      for (const id of ids) this.drop(profileId, id);
    });
  }

  matching(profileId: string, tokens: readonly string[], signal?: AbortSignal): Promise<number[]> {
    return turns.run(profileId, this.pagesWith(profileId, tokens), signal);
  }

  private drop(profileId: string, id: number): void {
    if (this.sql.run('DELETE FROM indexed_pages WHERE profile_id = ? AND id = ?', [profileId, id]) === 0) return;
    this.sql.run('DELETE FROM page_terms WHERE rowid = CAST(? AS INT)', [id]);
  }

  /** For use inside a transaction. */
  eraseSome(profileId: string, limit: number): number {
    const query = 'SELECT id FROM indexed_pages WHERE profile_id = ? LIMIT ?';
    const rows = this.sql.all<{ id: number }>(query, [profileId, limit]);
    for (const { id } of rows) this.drop(profileId, id);
    return rows.length;
  }

  private *pagesWith(profileId: string, tokens: readonly string[]): Steps<number[]> {
    const size = tokens.length > 1 ? PHRASES_PER_STEP : WORDS_PER_STEP;
    const ids: number[] = [];
    for (; ; yield) {
      // As one value, since the binding is slow to make thousands of rows.
      const found = this.sql.first<{ ids: string }>(
        `SELECT json_group_array(rowid) AS ids FROM (
           SELECT rowid FROM page_terms WHERE page_terms MATCH ? AND rowid > CAST(? AS INT) ORDER BY rowid LIMIT ?)`,
        [`"${spellOut(profileId, tokens)}"`, ids.at(-1) ?? 0, size],
      );
      const more = JSON.parse(found?.ids ?? '[]') as number[];
      ids.push(...more);
      if (more.length < size) return ids;
    }
  }
}
