import { articlePage, FETCH_LOOPBACK, newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { article, fetchAgain, givenSite, settled } from '../../testing/pages.ts';

const dogear = useDogear({ env: { ...FETCH_LOOPBACK } });

it('finds broken and parked links with is:dead, and counts them', async () => {
  const site = await givenSite({
    '/fine': article('Otters'),
    '/gone': { status: 404 },
    '/down': { status: 500 },
    '/parked': articlePage('otters.example', ['This domain is for sale. Related searches: loans, hotels.']),
  });
  const user = await newUser(dogear);
  const ids = {};
  for (const title of ['fine', 'gone', 'down', 'parked']) {
    ids[title] = (await user.client.bookmarks.create({ url: site.url(`/${title}`), title })).id;
    await settled(user, ids[title]);
  }
  const titles = async (q) => (await user.client.bookmarks.list({ q, sort: 'title' })).items.map(({ title }) => title);
  expect(await titles('is:dead')).toEqual(['gone', 'parked']);
  expect(await titles('is:broken')).toEqual(['gone']);
  expect(await titles('is:unreachable -IS:Dead')).toEqual(['down']);
  expect(await user.client.bookmarks.counts()).toMatchObject({ broken: 1, dead: 2 });
  expect(await user.client.bookmarks.stats()).toMatchObject({ dead: 2 });

  await user.client.bookmarks.trash(ids.parked);
  expect([await titles('is:dead'), await titles('is:dead is:trashed')]).toEqual([['gone'], ['parked']]);
  await user.client.bookmarks.restore(ids.parked);
  site.routes['/parked'] = article('Back');
  await fetchAgain(user, ids.parked);
  expect(await user.client.bookmarks.counts()).toMatchObject({ broken: 1, dead: 1 });
});

it.each(['is:d', 'is:de', 'is:dea', 'is:deadly'])('takes %s for text', async (q) => {
  const { client } = await newUser(dogear);
  await client.bookmarks.create({ url: 'note:a', title: 'What is:deadly?' });
  await client.bookmarks.create({ url: 'note:b' });
  expect(await client.bookmarks.count({ q })).toBe(1);
});
