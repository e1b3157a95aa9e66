import { DogearClient } from '@dogear/shared/client';
import { newUser, request, useDogear } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';

const dogear = useDogear();
const SAVED = [
  '2024-12-31T14:59:59Z',
  ...['15:00:00', '20:00:00', '23:59:59'].map((time) => `2024-12-31T${time}Z`),
  '2025-01-01T00:00:00Z',
  '2025-03-01T07:59:59Z',
];
let user;
const clientIn = (timeZone) => new DogearClient({ baseUrl: dogear.url, token: user.token, timeZone });

beforeAll(async () => {
  user = await newUser(dogear);
  for (const [n, created_at] of SAVED.entries()) {
    await user.client.bookmarks.create({ url: `https://example.org/${n}`, created_at });
  }
});

it.each([
  [undefined, { '2024-12': 4, '2025-01': 1, '2025-03': 1 }],
  ['Asia/Tokyo', { '2024-12': 1, '2025-01': 4, '2025-03': 1 }],
  ['America/Los_Angeles', { '2024-12': 5, '2025-02': 1 }],
])('counts the months of %s, as its searches do', async (zone, expected) => {
  const { bookmarks } = clientIn(zone);
  const { months } = await bookmarks.stats();
  expect(months).toEqual(Object.entries(expected).map(([month, count]) => ({ month, count })));
  for (const { month, count } of months) expect(await bookmarks.count({ q: `saved:${month}` })).toBe(count);
});

it('keeps the zone in next pages, selections, bulk edits, exports and shares', async () => {
  const { bookmarks, searches } = clientIn('Asia/Tokyo');
  const q = 'saved:2025-01-01';
  const first = await user.request('GET', `/api/bookmarks?q=${q}&tz=Asia/Tokyo&limit=1`);
  expect((await user.request('GET', /<(.*)>/.exec(first.headers.get('link'))[1])).json).toHaveLength(1);
  expect(await bookmarks.selection({ q })).toMatchObject({ count: 4 });
  expect(await bookmarks.bulk({ q, set: { unread: true } })).toMatchObject({ count: 4 });
  expect((await (await bookmarks.export('ndjson', { q })).text()).trim().split('\n')).toHaveLength(4);
  const { share_url } = await searches.share((await searches.create({ name: 'New Year', q })).id);
  expect((await request({ url: `${share_url}.json` }, 'GET', '')).json.items).toHaveLength(4);
});

it('refuses a zone that it does not know, but only where the client needs one', async () => {
  const { bookmarks } = clientIn('Mars/Olympus');
  await expect(bookmarks.count({ q: 'before:2025' })).rejects.toThrow('tz must be a time zone');
  expect(await bookmarks.count({ q: 'example' })).toBe(SAVED.length);
});
