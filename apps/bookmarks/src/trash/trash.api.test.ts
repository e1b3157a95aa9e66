import { useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { userWith, userWithMany } from '../testing/libraries.ts';

const dogear = useDogear();

it("purges one bookmark only from its owner's trash", async () => {
  const { client, ids } = await userWith(dogear, [{ notes: 'Old' }]);
  const other = (await userWith(dogear, [])).client;
  await expect(client.bookmarks.purge(ids[0])).rejects.toMatchObject({ status: 404 });
  await client.bookmarks.trash(ids[0]);
  await expect(other.bookmarks.purge(ids[0])).rejects.toMatchObject({ status: 404 });
  expect(await other.bookmarks.emptyTrash()).toBe(0);
  expect(await client.bookmarks.purge(ids[0])).toBe(1);
  await expect(client.bookmarks.restore(ids[0])).rejects.toMatchObject({ status: 404 });
  expect(await client.bookmarks.create({ url: 'a.example/0' })).toMatchObject({ notes: '' });
});

it('empties a large trash, and nothing else', async () => {
  const { bookmarks } = (await userWithMany(dogear, 1_000)).client;
  const { undo_id } = await bookmarks.bulk({ q: '', trash: true });
  await bookmarks.create({ url: 'kept.example' });
  expect(await bookmarks.emptyTrash()).toBe(1_000);
  expect(await bookmarks.undo(undo_id)).toBe(0);
  expect(await bookmarks.counts()).toMatchObject({ all: 1, trashed: 0 });
});
