import type { SqliteConnection } from '@dogear/shared/storage';
import type { PageIndex } from '../page-index.ts';
import { tokenOf } from './compile.ts';

function spellOut(profileId: string, tokens: readonly string[]): string {
  const prefix = tokenOf(profileId, '');
  return prefix + tokens.join(` ${prefix}`);
}

export class SqlitePageIndex implements PageIndex {
  constructor(private readonly sql: SqliteConnection) {}

  async put(profileId: string, id: number, tokens: readonly string[]): Promise<void> {
    const text = spellOut(profileId, tokens);
    this.sql.transaction(() => {
      this.drop(profileId, id);
      this.sql.run('INSERT INTO indexed_pages VALUES (?, ?)', [profileId, id]);
      this.sql.run('INSERT INTO page_terms (rowid, tokens) VALUES (CAST(? AS INT), ?)', [id, text]);
    });
  }

  async remove(profileId: string, ids: readonly number[]): Promise<void> {
    this.sql.transaction(() => {
      for (const id of ids) this.drop(profileId, id);
    });
  }

  async matching(profileId: string, tokens: readonly string[]): Promise<number[]> {
    // As one value, since the binding is slow to make thousands of rows.
    const found = this.sql.first<{ ids: string }>(
      'SELECT json_group_array(rowid) AS ids FROM page_terms WHERE page_terms MATCH ?',
      [`"${spellOut(profileId, tokens)}"`],
    );
    return JSON.parse(found?.ids ?? '[]') as number[];
  }

  /** These two are for use inside a transaction. */
  drop(profileId: string, id: number): void {
    if (this.sql.run('DELETE FROM indexed_pages WHERE profile_id = ? AND id = ?', [profileId, id]) === 0) return;
    this.sql.run('DELETE FROM page_terms WHERE rowid = CAST(? AS INT)', [id]);
  }

  eraseSome(profileId: string, limit: number): number {
    const query = 'SELECT id FROM indexed_pages WHERE profile_id = ? LIMIT ?';
    const rows = this.sql.all<{ id: number }>(query, [profileId, limit]);
    for (const { id } of rows) this.drop(profileId, id);
    return rows.length;
  }
}
