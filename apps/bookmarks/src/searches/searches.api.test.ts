import { newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';

const dogear = useDogear();

it('saves, lists, changes and deletes searches', async () => {
  const { searches } = (await newUser(dogear)).client;
  const rust = await searches.create({ name: ' Rust ', q: '#rust is:unread' });
  const all = await searches.create({ name: 'All', q: '' });
  expect(rust).toEqual({ id: expect.any(String), name: 'Rust', q: '#rust is:unread', share_url: null });
  expect(await searches.update(rust.id, { name: 'To read' })).toEqual({ ...rust, name: 'To read' });
  expect(await searches.update(all.id, {})).toEqual(all);
  expect(await searches.list()).toEqual([{ ...rust, name: 'To read' }, all]);
  await searches.delete(rust.id);
  expect(await searches.list()).toEqual([all]);
  await expect(searches.create({ name: ' ', q: 'a' })).rejects.toMatchObject({ status: 400 });
});

it("keeps a user's searches from others", async () => {
  const [owner, other] = [await newUser(dogear), await newUser(dogear)];
  const search = await owner.client.searches.create({ name: 'Mine', q: 'a' });
  for (const [method, body] of [['GET'], ['PATCH', { q: 'b' }], ['DELETE']]) {
    expect((await other.request(method, `/api/bookmarks/searches/${search.id}`, body)).status).toBe(404);
  }
  expect(await other.client.searches.list()).toEqual([]);
  expect(await owner.client.searches.list()).toEqual([search]);
});
