import { useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { everyValue, userWith } from '../testing/libraries.ts';

const dogear = useDogear();
const userWithFolders = (folders) =>
  userWith(
    dogear,
    folders.map((folder) => ({ folder })),
  );

it('lists the tree, with counts that include the folders below', async () => {
  const { client } = await userWithFolders([['Dev', 'v10'], ['Dev', 'v9', 'Deep'], ['Dev', 'v9'], ['art'], []]);
  expect(await client.folders.list()).toEqual([
    { path: ['art'], count: 1 },
    { path: ['Dev'], count: 3 },
    { path: ['Dev', 'v9'], count: 2 },
    { path: ['Dev', 'v9', 'Deep'], count: 1 },
    { path: ['Dev', 'v10'], count: 1 },
  ]);
});

it('moves a folder with all below it, and no folder that only looks like it', async () => {
  const alike = [['A/B'], ['a', 'b'], ['A', 'BC'], ['A']];
  const before = [['A', 'B'], ['A', 'B', 'C'], ['A', 'B', 'Binned'], ...alike];
  const user = await userWithFolders(before);
  await user.client.bookmarks.trash(user.ids[2]);
  const { undo_id } = await user.client.folders.move(['A', 'B'], ['Z']);
  expect(await everyValue(user, 'folder')).toEqual([['Z'], ['Z', 'C'], ['Z', 'Binned'], ...alike]);
  await user.client.bookmarks.undo(undo_id);
  expect(await everyValue(user, 'folder')).toEqual(before);
});

it.each(['/', 'a "b" (c', 'x\ty', 'ΟΔΟΣ', 'n'.repeat(4_096)])(
  'dissolves a folder with an odd name (%#)',
  async (name) => {
    const user = await userWithFolders([[name], [name, name]]);
    await user.client.folders.move([name], []);
    expect(await everyValue(user, 'folder')).toEqual([[], [name]]);
  },
);

it('refuses a move into itself, past the depth limit, or of no folder', async () => {
  const before = [['A'], Array.from({ length: 64 }, () => 'A')];
  const user = await userWithFolders(before);
  const { folders } = user.client;
  await expect(folders.move(['A'], ['A', 'B'])).rejects.toThrow('must not be inside');
  await expect(folders.move(['A'], ['B', 'A'])).rejects.toThrow('more than 64');
  await expect(folders.move([], ['B'])).rejects.toMatchObject({ status: 400 });
  await expect(folders.move(['B'], ['C'])).rejects.toMatchObject({ status: 404 });
  expect(await everyValue(user, 'folder')).toEqual(before);
});
