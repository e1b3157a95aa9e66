import { expect, it } from 'vitest';
import { emptyDatabase } from '../testing/instances.ts';
import { restoreLibraries } from './restore-library.ts';
import { walkLibrary } from './walk-library.ts';

const SIZE = 700;

const recordsOf = ({ store }) =>
  store
    .byIds(
      '1',
      Array.from({ length: SIZE }, (_, n) => n + 1),
    )
    .then((records) => records.toSorted((a, b) => a.id - b.id));

it('gives a library as it was at the end of the walk, though URLs change hands and bookmarks go', async () => {
  const [source, target] = [await (await emptyDatabase())(), await (await emptyDatabase())()];
  await source.library.write('1', async (draft) => {
    for (let n = 0; n < SIZE; n++) await draft.add({ url: `https://a.test/${n}`, tags: [`tag${n % 3}`] });
  });
  const edit = (id, change) =>
    source.library.write('1', async (draft) => {
      for (const record of await draft.byIds([id])) change(draft, record);
    });
  const move = (id, url) => edit(id, (draft, record) => draft.update(record, { url }));

  const entries = [];
  for await (const entry of walkLibrary(source.store, '1')) {
    const n = entries.push(entry);
    if (n > 300 || n % 20 > 0) continue;
    // One that was read swaps URLs with one that was not; another is purged, and its URL is taken.
    const [read, unread] = [n, SIZE - n];
    await move(read, 'https://a.test/spare');
    await move(unread, `https://a.test/${read - 1}`);
    await move(read, `https://a.test/${unread - 1}`);
    await edit(read - 1, (draft, record) => draft.purge(record));
    await move(unread - 1, `https://a.test/${read - 2}`);
    await edit(read - 2, (draft, record) => draft.update(record, { deleted_at: draft.now }));
  }
  expect(entries.length).toBeGreaterThan(SIZE);

  await restoreLibraries(target.library, entries);
  expect(await recordsOf(target)).toEqual(await recordsOf(source));
  for (const q of ['', '#tag1', 'is:trashed', 'test/68']) {
    const [was, is] = await Promise.all([source, target].map(({ search }) => search.count('1', q)));
    expect([is, is > 0], q).toEqual([was, true]);
  }
});
