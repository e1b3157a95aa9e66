import { LIMITS } from '@dogear/shared/contracts';
import { eventually, FETCH_LOOPBACK, newUser, useDogear } from '@dogear/shared/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { article, copyOf, givenSite } from '../testing/pages.ts';

const dogear = useDogear();
let bookmarks, imports, user;
beforeEach(async () => {
  user = await newUser(dogear);
  ({ bookmarks, imports } = user.client);
});

const urlOf = (name) => `https://a.test/${name}`;
/** A link for each letter. */
const links = (names, fields) => Array.from(names, (name) => ({ url: urlOf(name), ...fields }));
const at = (name) => bookmarks.lookup(urlOf(name), { trashed: true });
const trash = async (name) => bookmarks.trash((await at(name)).id);
const edit = async (name, changes) => bookmarks.update((await at(name)).id, changes);
const listed = async () =>
  (await bookmarks.list()).items
    .map(({ url }) => url.at(-1))
    .toSorted()
    .join('');

async function importLinks(entries, options) {
  const { id } = await imports.start(JSON.stringify(entries), options);
  await eventually(async () => (await imports.get(id)).status === 'done');
  return imports.get(id);
}

describe('with revive=false', () => {
  it('leaves deleted links in the trash, and brings them back when asked, with what the file added', async () => {
    await importLinks(links('abc'));
    await Promise.all([trash('a'), trash('b')]);
    const report = await importLinks(links('aabcd', { tags: ['new'] }), { revive: false });
    expect(report).toMatchObject({ total: 5, created: 1, merged: 2, skipped: 2, in_trash: 2 });
    expect(await listed()).toBe('cd');

    await bookmarks.purge((await at('b')).id);
    await expect((await newUser(dogear)).client.imports.revive(report.id)).rejects.toMatchObject({ status: 404 });
    expect(await imports.revive(report.id)).toEqual({ count: 1 });
    expect(await at('a')).toMatchObject({ deleted_at: null, tags: ['new'] });
    expect(await imports.get(report.id)).toMatchObject({ created: 2, skipped: 1, in_trash: 0 });
    expect(await imports.revive(report.id)).toEqual({ count: 0 });

    expect(await imports.undo(report.id)).toEqual({ count: 2 });
    await expect(imports.revive(report.id)).rejects.toMatchObject({ code: 'import_undone' });
  });

  it('still brings back what only an undo had trashed', async () => {
    const { id } = await importLinks(links('ab'));
    await trash('a');
    await imports.undo(id);
    expect(await importLinks(links('ab'), { revive: false })).toMatchObject({ created: 1, in_trash: 1 });
    expect(await listed()).toBe('b');
  });
});

describe('with append=true', () => {
  it("puts the file's texts below the bookmark's, once, and reports one that has no room", async () => {
    await bookmarks.create({ url: urlOf('a'), title: 'Mine', notes: 'Mine' });
    await bookmarks.create({ url: urlOf('b'), notes: 'x'.repeat(LIMITS.text) });
    const file = links('ab', { title: 'Theirs', notes: 'Theirs' });
    await importLinks(file);
    expect(await at('a')).toMatchObject({ notes: 'Mine' });

    await importLinks(file, { append: true });
    const { problems } = await importLinks(file, { append: true });
    expect(await at('a')).toMatchObject({ title: 'Mine', notes: 'Mine\n\nTheirs' });
    expect(problems).toMatchObject([{ url: urlOf('b'), message: expect.stringContaining('no room') }]);
  });

  it('does not bring back a note that was rewritten since the file was made', async () => {
    const file = links('a', { notes: 'Frist', created_at: '2020-01-01T00:00:00Z' });
    await importLinks(file);
    await edit('a', { notes: 'First' });
    await importLinks(file, { append: true });
    expect(await at('a')).toMatchObject({ notes: 'First' });
  });
});

describe('an undo', () => {
  it('spares what was edited or imported again, says so, and takes it when told to', async () => {
    const { id } = await importLinks(links('abcd'));
    await edit('a', { notes: 'Mine' });
    await bookmarks.bulk({ ids: [(await at('b')).id], add_tags: ['keep'] });
    await importLinks(links('c'));

    const spared = { edited: 2, also_imported: 1 };
    expect(await imports.undo(id)).toEqual({ count: 1, spared });
    expect(await imports.get(id)).toMatchObject({ spared });
    expect(await listed()).toBe('abc');
    expect(await imports.undo(id, { spare: false })).toEqual({ count: 3 });
  });

  it.each([
    ['the first', 0, 'bc'],
    ['the second', 1, 'ab'],
  ])('of %s and then the other of two imports leaves nothing', async (_which, index, between) => {
    const reports = [await importLinks(links('ab')), await importLinks(links('bc', { tags: ['new'] }))];
    await imports.undo(reports[index].id);
    expect(await listed()).toBe(between);
    expect(await imports.undo(reports[1 - index].id)).toEqual({ count: 2 });
    expect(await listed()).toBe('');
  });

  it('leaves a link that its owner took back out of the trash', async () => {
    const { id } = await importLinks(links('a'));
    await imports.undo(id);
    await bookmarks.restore((await at('a')).id);
    expect(await imports.undo((await importLinks(links('a'))).id)).toEqual({ count: 0 });
    expect(await imports.undo(id)).toEqual({ count: 0, spared: { edited: 1, also_imported: 0 } });
  });
});

it('leaves its copy to a bookmark that an import with another article brings back from the trash', async () => {
  const withArticle = (content) => links('a', { is_archived: 0, content });
  await importLinks(withArticle('<p>Otters hold hands while they sleep.</p>'));
  const { id } = await at('a');
  await trash('a');
  expect(await importLinks(withArticle('<p>Subscribe to read this story.</p>'))).toMatchObject({ created: 1 });
  expect((await copyOf(user, id)).text).toContain('Otters');
});

describe('where pages are fetched', () => {
  const fetching = useDogear({ env: { ...FETCH_LOOPBACK } });

  it('an undo does not take a title that a fetch filled in for an edit', async () => {
    const site = await givenSite({ '/otters': article('Otters') });
    const { client } = await newUser(fetching);
    const { id } = await client.imports.start(site.url('/otters'));
    await eventually(async () => (await client.bookmarks.lookup(site.url('/otters')))?.title === 'Otters');
    expect(await client.imports.undo(id)).toEqual({ count: 1 });
  });
});
