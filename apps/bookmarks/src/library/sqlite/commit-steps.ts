import type { SqlValue, Step } from '@dogear/shared/storage';
import { type IndexEntry, termsOf } from '../index-entry.ts';
import type { Commit, Written } from '../library.store.ts';
import { COPIES_NAME, EARLIER_COPIES_NAME } from '../page-index.ts';
import { tokenOf } from './compile.ts';

const COLUMNS = ['shelf', 'url_hash', 'created', 'updated', 'rating', 'title', 'facets', 'headline', 'text'] as const;
const WRITTEN = `seq, record, ${COLUMNS.join(', ')}`;
const PLACES = `?, ?${', ?'.repeat(COLUMNS.length)}`;
const INSERT = `INSERT INTO bookmarks (${WRITTEN}, row_id, id, profile_id) VALUES (${PLACES}, ?, ?, ?)`;
const UPDATE = `UPDATE bookmarks SET (${WRITTEN}) = (${PLACES}) WHERE row_id = ? AND id = ? AND profile_id = ?`;
const INSERT_TERMS = 'INSERT INTO terms (rowid, tokens) VALUES (CAST(? AS INT), ?)';
export const DELETE_TERMS = 'DELETE FROM terms WHERE rowid = CAST(? AS INT)';
const MOVE_HEAD = `
  REPLACE INTO heads SELECT profile_id, seq FROM (SELECT ? AS profile_id, ? AS seq) AS next
  WHERE seq = 1 + ifnull((SELECT seq FROM heads WHERE profile_id = next.profile_id), 0)`;

/** Few enough that the writer thread is soon at work. */
const ROWS_PER_STEP = 100;

function* stepsOver<T>(items: readonly T[], sql: string, toRow: (item: T) => SqlValue[]): Generator<Step> {
  for (let start = 0; start < items.length; start += ROWS_PER_STEP) {
    yield { sql, rows: items.slice(start, start + ROWS_PER_STEP).map(toRow) };
  }
}

/** A commit as one transaction, which is called off unless the commit is the library's next. */
export function* commitSteps(profileId: string, commit: Commit): Generator<Step> {
  const { seq, added, changed, purged } = commit;
  const prefix = tokenOf(profileId, '');
  const toRow = (entry: Written): SqlValue[] => {
    const { record, json } = entry;
    return [seq, json, ...COLUMNS.map((column) => entry[column]), record.id, record.id, profileId];
  };
  const toTerms = (entry: IndexEntry): SqlValue[] => [
    entry.record.id,
    prefix + termsOf(entry).replaceAll(' ', ` ${prefix}`),
  ];

  yield { sql: MOVE_HEAD, rows: [[profileId, seq]], isGuard: true };
  yield* stepsOver(changed, UPDATE, toRow);
  yield* stepsOver(added, INSERT, toRow);

  const gone = purged.map(({ id }) => id);
  yield* stepsOver(gone, 'DELETE FROM bookmarks WHERE row_id = ? AND profile_id = ?', (id) => [id, profileId]);
  yield* stepsOver(gone, `DELETE FROM ${COPIES_NAME} WHERE id = ?`, (id) => [String(id)]);
  const dropEarlier = `DELETE FROM ${EARLIER_COPIES_NAME} WHERE (data ->> '$.bookmark_id') = ?`;
  yield* stepsOver(gone, dropEarlier, (id) => [String(id)]);
  yield* stepsOver(gone, 'DELETE FROM indexed_pages WHERE profile_id = ? AND id = ?', (id) => [profileId, id]);
  yield* stepsOver(gone, 'DELETE FROM page_terms WHERE rowid = CAST(? AS INT)', (id) => [id]);
  const bury = 'INSERT INTO tombstones VALUES (?, ?, ?, ?)';
  yield* stepsOver(purged, bury, ({ id, purged_at }) => [profileId, seq, id, purged_at]);

  // In the order of ids: FTS5 writes a new segment each time the rowid goes down.
  const outdated = [...gone, ...changed.map(({ record }) => record.id)].toSorted((a, b) => a - b);
  const indexed = [...changed, ...added].filter(({ shelf }) => shelf === 'live');
  yield* stepsOver(outdated, DELETE_TERMS, (id) => [id]);
  yield* stepsOver(
    indexed.toSorted((a, b) => a.record.id - b.record.id),
    INSERT_TERMS,
    toTerms,
  );

  // Last, so that the delta is worked out while the rest is being written.
  yield { sql: 'INSERT INTO journal VALUES (?, ?, ?)', rows: [[profileId, seq, commit.delta]] };
}
