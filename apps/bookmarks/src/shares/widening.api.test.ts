import { eventually, newUser, request, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';

const dogear = useDogear();

/** Each bookmark is named by its title. */
async function givenShare(q, library, name = 'Shared') {
  const user = await newUser(dogear);
  const { client } = user;
  const ids = {};
  for (const [title, fields] of Object.entries(library)) {
    ids[title] = (await client.bookmarks.create({ url: `https://example.org/${title}`, title, ...fields })).id;
  }
  const { id, share_url } = await client.searches.share((await client.searches.create({ name, q })).id);
  const visit = (suffix = '.json') => request({ url: share_url + suffix }, 'GET', '');
  const shown = async () => {
    const { status, json } = await visit();
    return status === 200 ? json.items.map(({ title }) => title).toSorted() : json.code;
  };
  const stored = async () => (await client.searches.list()).find((search) => search.id === id);
  return { user, client, ids, id, visit, shown, stored };
}

const HEALTH = {
  open: { tags: ['health'], folder: ['Health'] },
  secret: { tags: ['health', 'private'], folder: ['Health', 'Private'] },
  diary: { tags: ['diary'], folder: ['Diary'] },
};

async function importPrivate({ client }, count) {
  const links = Array.from({ length: count }, (_, n) => ({
    url: `https://a.example/${n}`,
    tags: ['health', 'private'],
  }));
  const { id } = await client.imports.start(JSON.stringify(links));
  await eventually(async () => (await client.imports.get(id)).status === 'done', { timeout: 40_000 });
}

describe('a saved search follows', () => {
  it.each([
    ['#health -#private', (c) => c.tags.rename('private', 'just me'), '#health -tag:"just me"'],
    ['#health -#private', (c) => c.tags.rename('private', 'diary'), '#health -#diary'],
    ['#health -#private', (c) => c.tags.rename('health', 'fitness'), '#fitness -#private'],
    ['#health -folder:health/private', (c) => c.folders.move(['Health', 'Private'], ['Mine']), '#health -folder:Mine'],
    [
      'folder:Health -folder:/Health/Private/',
      (c) => c.folders.move(['Health'], ['Life', 'Body']),
      'folder:Life/Body -folder:Life/Body/Private',
    ],
  ])('%s through a change and its undo, and its share stays as it was (%#)', async (q, change, followed) => {
    const { client, shown, stored } = await givenShare(q, HEALTH);
    const { undo_id, paused_shares } = await change(client);
    expect([(await stored()).q, await shown(), paused_shares]).toEqual([followed, ['open'], undefined]);
    await client.bookmarks.undo(undo_id);
    expect([(await stored()).q, await shown()]).toEqual([q, ['open']]);
  });

  it('the undo of a rename, when it was saved after the rename', async () => {
    const { client } = await givenShare('', HEALTH);
    await client.searches.create({ name: 'Early', q: '#fitness' });
    const { undo_id } = await client.tags.rename('health', 'fitness');
    await client.searches.create({ name: '#fitness', q: '#fitness' });
    await client.bookmarks.undo(undo_id);
    expect((await client.searches.list()).slice(1)).toMatchObject([
      { name: 'Early', q: '#fitness' },
      { name: '#health', q: '#health' },
    ]);
  });

  it('a folder, and keeps finding its twin in another case', async () => {
    const library = { a: { folder: ['Papers'] }, b: { folder: ['papers'] }, c: {} };
    const { client, shown } = await givenShare('folder:Papers', library);
    await client.folders.move(['Papers'], ['Articles']);
    expect(await shown()).toEqual(['a', 'b']);
  });
});

describe('a share is paused, until it is shared again,', () => {
  it.each([
    ['its excluded tag is deleted', '#health -#private', (c) => c.tags.delete('private')],
    [
      'that tag is taken off in bulk',
      '#health -#private',
      (c) => c.bookmarks.bulk({ q: '', remove_tags: ['private'] }),
    ],
    ['all tags are set', '#health -#private', (c) => c.bookmarks.bulk({ q: '#health', set: { tags: ['health'] } })],
    ['a tag that it excludes as a word is renamed', '#health -private', (c) => c.tags.rename('private', 'mine')],
    ['another tag is merged into its own', '#health -#private', (c) => c.tags.rename('diary', 'health')],
    ['its tag is merged into another', '#health -#private', (c) => c.tags.rename('health', 'diary')],
    ['a last tag is deleted', 'is:untagged or open', (c) => c.tags.delete('diary')],
    [
      'its excluded folder is dissolved',
      '#health -folder:Health/Private',
      (c) => c.folders.move(['Health', 'Private'], []),
    ],
    [
      'a folder is moved into its own',
      'folder:Health -#private',
      (c) => c.folders.move(['Diary'], ['Health', 'Diary']),
    ],
    [
      'bookmarks leave its excluded folder in bulk',
      '#health -folder:Health/Private',
      (c) => c.bookmarks.bulk({ q: '#private', set: { folder: ['Other'] } }),
    ],
  ])('when %s', async (_, q, change) => {
    const { client, id, shown, stored, visit } = await givenShare(q, HEALTH);
    expect(await shown()).toEqual(['open']);
    expect(await change(client)).toMatchObject({ paused_shares: ['Shared'] });
    expect([await shown(), (await stored()).share_paused]).toEqual(['share_paused', true]);
    expect((await visit('')).text).toContain('This list is paused');

    const preview = await client.searches.preview(id);
    expect(await client.searches.share(id)).not.toHaveProperty('share_paused');
    expect(await shown()).toHaveLength(2);
    expect(preview.held_back).toMatchObject([{ title: (await shown()).find((title) => title !== 'open') }]);
    expect(preview.links.map(({ title }) => title).toSorted()).toEqual(await shown());
  });

  it('when the bookmark that loses its tag is in the trash', async () => {
    const { client, ids, shown } = await givenShare('#health -#private', HEALTH);
    await client.bookmarks.trash(ids.secret);
    await client.tags.delete('private');
    await client.bookmarks.restore(ids.secret);
    expect(await shown()).toBe('share_paused');
  });

  it('when an undo parts two tags that its query both names', async () => {
    const { client, shown } = await givenShare('#health -#private', HEALTH);
    const { undo_id } = await client.tags.rename('private', 'health');
    expect(await shown()).toEqual([]);
    await client.bookmarks.undo(undo_id);
    expect(await shown()).toBe('share_paused');
  });

  it('when an undo would uncover what was tagged since the rename', async () => {
    const { client, shown } = await givenShare('#health -#private', HEALTH);
    const { undo_id } = await client.tags.rename('private', 'personal');
    await client.bookmarks.create({ url: 'https://example.org/later', tags: ['health', 'personal'] });
    expect(await client.bookmarks.undoWithOutcome(undo_id)).toEqual({ count: 1, paused_shares: ['Shared'] });
    expect(await shown()).toBe('share_paused');
  });
});

it('stays public when its owner adds to it, or when a change of names adds nothing', async () => {
  const { client, ids, shown } = await givenShare('#health -#private -is:archived', HEALTH);
  await client.bookmarks.bulk({ ids: [ids.open, ids.secret], set: { archived: true } });
  await client.tags.delete('diary');
  await client.bookmarks.bulk({ ids: [ids.diary], add_tags: ['health'], set: { folder: [] } });
  await client.bookmarks.bulk({ q: '', set: { archived: false } });
  expect(await shown()).toEqual(['diary', 'open']);
  await client.bookmarks.update(ids.secret, { tags: ['health'] });
  expect(await shown()).toEqual(['diary', 'open', 'secret']);
});

it('shows no visitor an excluded bookmark while a long rename runs', async () => {
  const { user, client, shown } = await givenShare('#health -#private', HEALTH);
  await importPrivate(user, 900);
  const state = { isRunning: true };
  const renaming = client.tags.rename('private', 'personal').finally(() => (state.isRunning = false));
  while (state.isRunning) expect([['open'], 'share_paused']).toContainEqual(await shown());
  expect([(await renaming).count, await shown()]).toEqual([901, ['open']]);
});

it('stays paused after a crash in the middle of a rename, and says so in its preview', async () => {
  const { user, client, id, shown, stored } = await givenShare('#health -#private', HEALTH);
  await importPrivate(user, 3_000);
  const cutShort = client.tags.rename('private', 'personal').catch(() => {});
  await eventually(async () => (await client.bookmarks.count({ q: '#personal' })) > 0, { interval: 1 });
  await dogear.kill();
  await cutShort;
  await dogear.restart();
  expect(await shown()).toBe('share_paused');
  expect(await client.searches.preview(id)).toMatchObject({ rename_unfinished: true });

  await client.bookmarks.undo((await client.bookmarks.undoable())[0].undo_id);
  expect((await stored()).q).toBe('#health -#private');
  expect(await client.searches.preview(id)).toMatchObject({ count: 1, rename_unfinished: false });
});

it('leaves out for visitors what a word in the notes or the page leaves out for the owner', async () => {
  const library = { plain: { tags: ['recipes'] }, noted: { tags: ['recipes'], notes: 'This is confidential' } };
  const { user, client, id, shown } = await givenShare('#recipes -confidential', library);
  const paged = {
    url: 'https://example.org/p',
    title: 'paged',
    tags: ['recipes'],
    is_archived: 0,
    content: 'Confidential',
  };
  await user.request('POST', '/api/bookmarks/imports', JSON.stringify([paged]));
  await eventually(async () => (await client.bookmarks.count({ q: '#recipes confidential' })) === 2);
  expect(await shown()).toEqual(['plain']);
  expect(await client.searches.preview(id)).toMatchObject({ heading: 'Shared', count: 1, links: [{ title: 'plain' }] });
  expect(await client.searches.preview(id, { q: '#recipes' })).toMatchObject({ count: 3 });
  expect(await client.searches.preview(id, { q: 'confidential' })).toMatchObject({ count: 0, links: [] });
  expect((await (await newUser(dogear)).request('GET', `/api/bookmarks/searches/${id}/preview`)).status).toBe(404);
});

it('does not tell visitors what a search that is named by its query leaves out', async () => {
  const { visit } = await givenShare('#health -#private', HEALTH, '#health -#private');
  expect((await visit()).json.title).toBe('Health');
  for (const suffix of ['', '.atom']) expect((await visit(suffix)).text).not.toContain('private');
});

it('keeps that from them after the query has been edited', async () => {
  const { client, id, visit } = await givenShare('#health -#private', HEALTH, '#health -#private');
  await client.searches.update(id, { q: '#health -#private -#diary' });
  expect((await visit()).json.title).toBe('Health');
});

it("does not put a folder's new name into the heading of a share that is named by its query", async () => {
  const { client, visit, stored } = await givenShare('folder:Diary', HEALTH, 'folder:Diary');
  await client.folders.move(['Diary'], ['Divorce', 'Diary']);
  expect([(await stored()).q, (await visit()).json.title]).toEqual(['folder:Divorce/Diary', 'folder:Diary']);
});
