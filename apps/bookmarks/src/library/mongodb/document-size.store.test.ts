import { LIMITS } from '@dogear/shared/contracts';
import { engine } from '@dogear/shared/testing';
import { describe, expect, it, vi } from 'vitest';
import { walkLibrary } from '../../backup/walk-library.ts';
import { emptyDatabase } from '../../testing/instances.ts';
import { toStoredJson } from '../found-bookmark.ts';
import { indexEntry } from '../index-entry.ts';
import { deltaBetween } from '../summary/delta.ts';

let seed = 1;
/** Each character folds to five or six. */
const growing = (length) =>
  Array.from({ length }, () => '㌖㌖㌇㌕㌗㌙㌚㌠'[(seed = (seed * 48_271) % 2_147_483_647) % 8]).join('');

describe.runIf(engine === 'mongodb')('a commit', () => {
  it('is refused whole, before it is decided, if a row of it would not fit a document', async () => {
    const { library, search } = await (await emptyDatabase())();
    const tooLarge = library.write('1', async (draft) => {
      await draft.add({ url: 'https://small.example' });
      await draft.add({ url: 'https://large.example', notes: '\ufdfa'.repeat(5 * LIMITS.text) });
    });
    await expect(tooLarge).rejects.toMatchObject({ status: 413 });
    await library.write('1', (draft) => draft.add({ url: 'https://next.example' }));
    expect(await search.count('1', '')).toBe(1);
  });

  it('is finished if an earlier version decided it, and could not write its row', async () => {
    const start = await emptyDatabase();
    const { library, database } = await start();
    const before = await library.write('1', (draft) =>
      draft.add({
        url: 'https://a.example',
        folder: Array.from({ length: LIMITS.folderDepth }, () => '😀'.repeat(4_000)),
        tags: Array.from({ length: LIMITS.tags }, () => growing(LIMITS.tag)),
        description: growing(LIMITS.text),
      }),
    );
    // What that version left: the commit in the head and its delta in the journal, both as plain text.
    const after = { ...before, notes: growing(LIMITS.text) };
    const delta = JSON.stringify(deltaBetween([indexEntry(before)], [indexEntry(after)]));
    const commit = `{"added":[],"changed":[${toStoredJson(after)}],"purged":[],"delta":${JSON.stringify(delta)}}`;
    await database.native('heads').updateOne({ _id: '1' }, { $set: { seq: 2, pending: true, commit } });
    await database.native('journal').insertOne({ profile_id: '1', seq: 2, delta });

    const next = await start();
    const writes = vi.spyOn(Object.getPrototypeOf(database.native('bookmarks')), 'bulkWrite');
    // A second request comes while the first is at it.
    const first = next.store.head('1');
    await vi.waitUntil(() => writes.mock.calls.length > 0, { timeout: 50_000 });
    expect(await Promise.all([first, next.store.head('1')])).toEqual([2, 2]);
    expect(writes.mock.calls.length).toBe(1);
    writes.mockRestore();

    const isWhole = [];
    for await (const { record } of walkLibrary(next.store, '1')) isWhole.push(record.notes === after.notes);
    expect(isWhole).toEqual([true]);
    const { records } = await next.search.list('1', { q: after.notes.slice(-6), sort: 'newest', limit: 9 });
    expect(records.map(({ id }) => id)).toEqual([after.id]);
    await next.library.write('1', (draft) => draft.add({ url: 'https://next.example' }));
    expect(await next.search.count('1', '')).toBe(2);
  });
});
