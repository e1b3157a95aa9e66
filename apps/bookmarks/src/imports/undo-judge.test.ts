import { expect, it } from 'vitest';
import { undoJudge } from './undo-judge.ts';

const [old, imported, later] = ['2020-01-01T00:00:00.000Z', '2025-01-01T00:00:00.000Z', '2025-02-01T00:00:00.000Z'];
const format1Import = { id: '1', profile_id: '1', created_at: imported, library_seq: 0, undone_at: null };

it.each([
  ['as its file dated it', { updated_at: '2021-01-01T00:00:00.000Z' }, undefined],
  ['dated by the import', { created_at: later, updated_at: later }, undefined],
  ['filled in by a fetch', { updated_at: later, page: { checked_at: later } }, undefined],
  ['changed after its fetch', { updated_at: later, page: { checked_at: imported } }, 'edited'],
  ['changed and never fetched', { updated_at: later }, 'edited'],
])('judges by its times a bookmark of format 1 that is %s', async (_case, fields, reason) => {
  const judge = await undoJudge(
    format1Import,
    { outlines: async () => [format1Import] },
    { read: async () => new Set() },
  );
  const bookmark = { id: 1, created_at: old, page: {}, origin: { import_id: '1', entry: 0 }, ...fields };
  expect(judge.reasonToSpare(bookmark)).toBe(reason);
});
