import { queryFor } from '@dogear/shared/contracts';
import { newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { userWith } from '../testing/libraries.ts';

const dogear = useDogear();

it('counts by month, site, rating and page status, as the search for each does', async () => {
  const { client, ids } = await userWith(dogear, [
    { url: 'https://www.example.org/a', created_at: '2024-03-01T00:30:00+01:00', rating: 0 },
    { url: 'https://docs.example.org/b', created_at: '2024-03-01T00:00:00Z', rating: 7 },
    { url: 'https://notexample.org', created_at: '2024-03-31T23:59:59Z', rating: 7, archived: true },
    { url: 'https://bücher.example', created_at: '2021-12-05T00:00:00Z' },
    { url: 'mailto:ada@example.org', created_at: '2021-12-06T00:00:00Z' },
    { url: 'https://binned.example', created_at: '2020-01-01T00:00:00Z', rating: 3 },
  ]);
  await client.bookmarks.trash(ids[5]);

  const { total, months, sites, ratings, pages } = await client.bookmarks.stats();
  expect(total).toBe(5);
  expect(months).toEqual([
    { month: '2021-12', count: 2 },
    { month: '2024-02', count: 1 },
    { month: '2024-03', count: 2 },
  ]);
  expect(sites).toEqual([
    { site: 'example.org', count: 2 },
    { site: 'notexample.org', count: 1 },
    { site: 'xn--bcher-kva.example', count: 1 },
  ]);
  expect(ratings.map(({ count }) => count)).toEqual([1, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 2]);
  expect(pages.reduce((sum, { count }) => sum + count, 0)).toBe(5);

  for (const [q, count] of [
    ...months.map((each) => [`saved:${each.month}`, each.count]),
    ...sites.map((each) => [queryFor.site(each.site), each.count]),
    ...ratings.map((each) => [each.rating === null ? 'is:unrated' : `rating:${each.rating}`, each.count]),
    ...pages.map((each) => [`is:${each.status}`, each.count]),
  ]) {
    expect([q, await client.bookmarks.count({ q })]).toEqual([q, count]);
  }
});

it('names only the top sites, and nothing of another library', async () => {
  const urls = Array.from({ length: 22 }, (_, index) => ({ url: `https://site${index}.example` }));
  const { client } = await userWith(dogear, [...urls, { url: 'https://site9.example/more' }]);
  const { sites } = await client.bookmarks.stats();
  expect([sites.length, sites[0]]).toEqual([20, { site: 'site9.example', count: 2 }]);
  expect(await (await newUser(dogear)).client.bookmarks.stats()).toMatchObject({ total: 0, months: [], sites: [] });
});
