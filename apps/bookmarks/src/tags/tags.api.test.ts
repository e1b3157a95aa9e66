import { useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { everyValue, userWith, userWithMany } from '../testing/libraries.ts';

const dogear = useDogear();

it('lists tags by use, and completes ignoring case and accents', async () => {
  const { client, ids } = await userWith(dogear, [
    { tags: ['Crème', 'to read', 'tools'] },
    { tags: ['tools', 'c#'] },
    { tags: ['binned'] },
  ]);
  await client.bookmarks.trash(ids[2]);
  const names = async (query) => (await client.tags.list(query)).map(({ name }) => name);
  expect(await names()).toEqual(['tools', 'c#', 'Crème', 'to read']);
  expect(await client.tags.list({ limit: 1 })).toEqual([{ name: 'tools', count: 2 }]);
  expect(await names({ prefix: '#CRE' })).toEqual(['Crème']);
  expect(await names({ prefix: 'to ' })).toEqual(['to read']);
  expect(await names({ prefix: '%' })).toEqual([]);
});

it('renames and deletes a tag whatever its name holds, in the trash too', async () => {
  const names = ['c#', 'a/b', 'r&d', '🦀', '.', '..', '50%', 'a+b?', 'say "hi"', '“q”', '(x', 'a or b', '-x', '$set'];
  const user = await userWith(dogear, [{ tags: names }, { tags: names }]);
  const { tags, bookmarks } = user.client;
  await bookmarks.trash(user.ids[1]);
  for (const name of names) {
    const { undo_id } = await tags.rename(name, `${name}2`);
    expect([name, await bookmarks.undo(undo_id), (await tags.delete(name)).count]).toEqual([name, 2, 2]);
  }
  expect(await everyValue(user, 'tags')).toEqual([[], []]);
});

it.each(['c#', 'a/b', 'r&d', '🦀', '50%', '%2F'])('takes %s in the path', async (name) => {
  const user = await userWith(dogear, [{ tags: [name] }]);
  const path = (tag) => `/api/bookmarks/tags/${encodeURIComponent(tag)}`;
  expect((await user.request('PATCH', path(name), { name: `${name}!` })).json).toMatchObject({ count: 1 });
  expect((await user.request('DELETE', path(`${name}!`))).json).toMatchObject({ count: 1 });
  expect((await user.request('DELETE', path(name))).status).toBe(404);
});

it('merges into the spelling that is there, and parts the two again on undo', async () => {
  const before = [['js', 'x'], ['JavaScript', 'js'], ['JavaScript']];
  const user = await userWith(
    dogear,
    before.map((tags) => ({ tags })),
  );
  const { undo_id } = await user.client.tags.rename('JS', 'javascript');
  expect(await everyValue(user, 'tags')).toEqual([['JavaScript', 'x'], ['JavaScript'], ['JavaScript']]);
  await user.client.bookmarks.undo(undo_id);
  expect(await everyValue(user, 'tags')).toEqual(before);
});

it('does not bring back a renamed tag that was taken off since', async () => {
  const user = await userWith(dogear, [{ tags: ['a'] }, { tags: ['a'] }]);
  const { undo_id } = await user.client.tags.rename('a', 'b');
  await user.client.bookmarks.update(user.ids[1], { tags: [] });
  await user.client.bookmarks.undo(undo_id);
  expect(await everyValue(user, 'tags')).toEqual([['a'], []]);
});

it('changes only the case of a tag, and back', async () => {
  const { bookmarks, tags } = (await userWithMany(dogear, 450)).client;
  const { count, undo_id } = await tags.rename('old', 'OLD');
  const later = await bookmarks.create({ url: 'b.example', tags: ['Old'] });
  expect([count, later.tags, await tags.list()]).toEqual([450, ['OLD'], [{ name: 'OLD', count: 451 }]]);
  expect([await bookmarks.undo(undo_id), await tags.list()]).toEqual([451, [{ name: 'old', count: 451 }]]);
});

it('reaches a tag that is only in the trash, and refuses an empty name', async () => {
  const user = await userWith(dogear, [{ tags: ['a'] }]);
  await user.client.bookmarks.trash(user.ids[0]);
  await user.client.tags.rename('a', 'b');
  await expect(user.client.tags.rename('b', ' # ')).rejects.toMatchObject({ status: 400 });
  expect((await user.request('DELETE', '/api/bookmarks/tags')).status).toBe(400);
  expect(await everyValue(user, 'tags')).toEqual([['b']]);
});
