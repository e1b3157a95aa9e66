import { expect, it } from 'vitest';
import { ImportedCopies } from '../../imports/imported-copies.ts';
import { emptyDatabase } from '../../testing/instances.ts';
import { Copies } from './copies.ts';
import { EARLIER_COPIES, LATEST_REVISIONS } from './earlier-copies.ts';
import { unpackText } from './stored-copy.ts';

const url = 'https://a.test/otters';
const origin = { import_id: '7', entry: 0 };
const copyOf = (text) => ({ title: '', text, html: text, fetched_at: '2026-01-01T00:00:00.000Z', url });

async function givenBookmark() {
  const open = await emptyDatabase();
  const { database, store, library } = await open();
  const { id } = await library.write('1', (draft) => draft.add({ url, origin }));
  const earlier = async () => {
    const stored = await database.collection(EARLIER_COPIES).find({}, { sort: { replaced_at: 'asc' } });
    return Promise.all(stored.map(unpackText));
  };
  return { open, id, library, copies: new Copies(database, store), earlier };
}

it('keeps the first copy, the latest revisions, and each that gave way to another text', async () => {
  const { id, copies, earlier } = await givenBookmark();
  for (let n = 0; n <= 15; n++) await copies.save('1', id, copyOf(`${n}`), () => (n === 3 ? 'successor' : 'revision'));
  const texts = await earlier();
  expect(texts).toHaveLength(2 + LATEST_REVISIONS);
  expect(texts).toEqual(expect.arrayContaining(['0', '2', '14']));
});

it('lets only one of two instances write a first copy unjudged', async () => {
  const { open, id, copies } = await givenBookmark();
  const { database, store } = await open();
  const saves = [copies, new Copies(database, store)].map((each, n) => each.save('1', id, copyOf(`${n}`), () => {}));
  const saved = await Promise.all(saves);
  expect(saved.filter(Boolean)).toHaveLength(1);
  expect((await copies.get('1', id)).text).toBe(`${saved.indexOf(true)}`);
});

it("prefers an import's article to a first fetch that got ahead of it, but not to the copy of an older bookmark", async () => {
  const { id, library, copies, earlier } = await givenBookmark();
  await copies.save('1', id, copyOf('Loans and hotels'));
  await library.write('1', async (draft) => {
    draft.update(await draft.byUrl(url), { page: { status: 'ok', has_copy: true } });
  });
  const imported = new ImportedCopies(library, copies, { clean: async ({ html }) => ({ text: html, html }) });
  const begunBeforeTheFetch = { profile_id: '1', created_at: '2025-12-31T00:00:00.000Z' };
  const keep = (html, from) =>
    imported.keep(begunBeforeTheFetch, [{ url, article: { html }, origin: from }], null, AbortSignal.any([]));

  await keep('Otters hold hands', origin);
  await keep('Beavers build dams', { import_id: '8', entry: 0 });
  expect([(await copies.get('1', id)).text, await earlier()]).toEqual(['Otters hold hands', ['Loans and hotels']]);
});
