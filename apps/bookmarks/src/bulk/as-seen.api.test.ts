import { packSelection } from '@dogear/shared/contracts';
import { newUser, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';

const dogear = useDogear();

async function givenLibrary() {
  const user = await newUser(dogear);
  const { bookmarks, tags, folders } = user.client;
  const save = (title, fields) => bookmarks.create({ url: `https://example.org/${title}`, title, ...fields });
  const titles = async (q) => (await bookmarks.list({ q, sort: 'oldest' })).items.map(({ title }) => title);
  const saved = [
    await save('a', { tags: ['old'], folder: ['F'] }),
    await save('b'),
    await save('c', { tags: ['old'] }),
  ];
  return { bookmarks, tags, folders, save, titles, saved };
}

describe('a selection', () => {
  it('holds the matches of its moment, and none that came later', async () => {
    const { bookmarks, save, titles } = await givenLibrary();
    const { count, selection } = await bookmarks.selection({ q: '#old' });
    await save('later', { tags: ['old'] });
    const exported = await (await bookmarks.export('json', { selection })).text();
    expect([count, exported.match(/example\.org\/\w+/g)]).toEqual([2, ['example.org/a', 'example.org/c']]);
    expect(await bookmarks.bulk({ selection, trash: true })).toMatchObject({ count: 2 });
    expect(await titles('')).toEqual(['b', 'later']);
  });

  it('empties the trash of that moment, less what has left it', async () => {
    const { bookmarks, saved, titles } = await givenLibrary();
    await bookmarks.bulk({ q: '#old', trash: true });
    const { selection } = await bookmarks.selection({ q: 'is:trashed' });
    await bookmarks.trash(saved[1].id);
    await bookmarks.restore(saved[2].id);
    expect(await bookmarks.purgeMany({ selection })).toBe(1);
    expect([await titles('is:trashed'), await titles('')]).toEqual([['b'], ['c']]);
  });

  it('reaches nothing of another user’s', async () => {
    const [{ saved, titles }, other] = [await givenLibrary(), await newUser(dogear)];
    const selection = packSelection(saved.map(({ id }) => Number(id)));
    expect(await other.client.bookmarks.bulk({ selection, trash: true })).toMatchObject({ count: 0 });
    expect(await titles('')).toHaveLength(3);
  });

  it.each(['?', '0', '1..2', '1-zzzzz', 'zzzzzzzzzzz'])('is refused as %s', async (selection) => {
    const { request } = await newUser(dogear);
    const { status, json } = await request('POST', '/api/bookmarks/bulk', { selection, trash: true });
    expect([status, json.errors[0].field]).toEqual([400, 'selection']);
  });
});

describe('a request with a key', () => {
  it.each([
    ['bulk edit', ({ bookmarks }, options) => bookmarks.bulk({ q: '#old', remove_tags: ['old'] }, options), 2],
    ['tag rename', ({ tags }, options) => tags.rename('old', 'new', options), 2],
    ['tag deletion', ({ tags }, options) => tags.delete('old', options), 2],
    ['folder move', ({ folders }, options) => folders.move(['F'], ['G'], options), 1],
  ])('does a %s and its undo once, and repeats their answers', async (_, send, count) => {
    const library = await givenLibrary();
    const { bookmarks } = library;
    const [first, atOnce] = await Promise.all([send(library, { key: 'k' }), send(library, { key: 'k' })]);
    expect([first.count, atOnce, await send(library, { key: 'k' })]).toEqual([count, first, first]);
    expect(await bookmarks.undoable()).toMatchObject([{ undo_id: first.undo_id, count }]);

    const undo = async (key) => (await bookmarks.undoWithOutcome(first.undo_id, { key })).count;
    expect([await undo('u'), await undo('u'), await undo('another')]).toEqual([count, count, 0]);
  });

  it('is refused if the key came with another request of that user', async () => {
    const [ada, ben] = [await givenLibrary(), await givenLibrary()];
    await ada.tags.rename('old', 'new', { key: 'k' });
    await expect(ada.tags.delete('new', { key: 'k' })).rejects.toMatchObject({ status: 422, code: 'key_reused' });
    expect(await ben.tags.delete('old', { key: 'k' })).toMatchObject({ count: 2 });
  });
});

it('lists what each recent action was', async () => {
  const { bookmarks, folders, saved } = await givenLibrary();
  await folders.move(['F'], ['G', 'H']);
  await bookmarks.bulk({ ids: [saved[1].id], set: { rating: 8 } });
  await bookmarks.bulk({ q: '', remove_tags: ['absent'] });
  expect((await bookmarks.undoable()).map(({ count, details }) => [count, details])).toEqual([
    [0, { remove_tags: ['absent'] }],
    [1, { set: { rating: 8 }, title: 'b' }],
    [1, { from: 'F', to: 'G / H', title: 'a' }],
  ]);
});
