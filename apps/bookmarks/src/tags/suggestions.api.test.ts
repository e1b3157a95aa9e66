import { newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { userWith, userWithMany } from '../testing/libraries.ts';

const dogear = useDogear();
const suggested = async ({ client }, query) => (await client.tags.suggestions(query)).map(({ name }) => name);

it('suggests the tags of the same site and of similar titles, from the live bookmarks of the caller', async () => {
  const user = await userWith(dogear, [
    { url: 'https://www.cook.example/1', title: 'Soup', tags: ['recipes', 'winter'] },
    { url: 'https://www.cook.example/2', title: 'Salad', tags: ['recipes'] },
    { url: 'https://www.cook.example/3', title: 'Crème', tags: ['binned'] },
    { title: 'Crème brûlée', tags: ['dessert'] },
    { title: 'Compilers', notes: 'creme', tags: ['dev'] },
  ]);
  await user.client.bookmarks.trash(user.ids[2]);
  expect(await suggested(user, { url: 'cook.example/new' })).toEqual(['recipes', 'winter']);
  expect(await suggested(user, { url: 'https://new.example', title: 'CREME caramel' })).toEqual(['dessert']);
  expect(await suggested(user, { url: 'not a link', title: '"(' })).toEqual([]);
  expect(await suggested(await newUser(dogear), { url: 'cook.example', title: 'Soup' })).toEqual([]);
});

it('suggests for a site that fills the library', async () => {
  expect(await suggested(await userWithMany(dogear, 120), { url: 'https://a.example/new' })).toEqual(['old']);
});

it('leaves a tag called "suggestions" free to be renamed and deleted', async () => {
  const user = await userWith(dogear, [{ tags: ['suggestions'] }]);
  const path = '/api/bookmarks/tags/suggestions';
  expect((await user.request('PATCH', path, { name: 'Suggestions' })).status).toBe(200);
  expect(await suggested(user, { url: 'a.example' })).toEqual(['Suggestions']);
  expect((await user.request('DELETE', path)).status).toBe(200);
  expect(await user.client.tags.list()).toEqual([]);
});
