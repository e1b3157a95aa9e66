import { newUser, useDogear } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';

const dogear = useDogear();
let user;

beforeAll(async () => {
  user = await newUser(dogear);
  for (const bookmark of [
    { url: 'a.example/1', title: 'Writing a compiler', tags: ['rust'] },
    { url: 'a.example/2', title: 'Weekend compiler', notes: 'in Rust', tags: ['Recipes'] },
    { url: 'a.example/3', title: 'Notes', description: 'A Rust compiler' },
    { url: 'https://xn--bcher-kva.example/%E5%A4%A9%E6%B0%94', title: 'Encoded' },
  ]) {
    await user.client.bookmarks.create(bookmark);
  }
});

const titles = async (q, sort) => (await user.client.bookmarks.list({ q, sort })).items.map(({ title }) => title);

it('puts title and tag matches first by relevance', async () => {
  expect(await titles('rust compiler', 'relevance')).toEqual(['Writing a compiler', 'Weekend compiler', 'Notes']);
});

it('finds an address by the way a browser shows it', async () => {
  expect(await titles('bücher 天气')).toEqual(['Encoded']);
});

it.each([
  ['complier -notes', 'compiler -notes'],
  ['#recipse wekend', '#Recipes weekend'],
  ['compiler', null],
  ['complier encoded', null],
  ['zzzzzz', null],
])('respells %s as %s', async (q, suggestion) => {
  expect(await user.client.bookmarks.spelling(q)).toBe(suggestion);
});

it("suggests nothing from another user's library", async () => {
  expect(await (await newUser(dogear)).client.bookmarks.spelling('complier')).toBeNull();
});

it('serves the deepest and the widest query within the limits', async () => {
  const deep = `${'weekend or rust -('.repeat(32)}notes${')'.repeat(32)}`;
  const indexed = `${'weekend or rust ('.repeat(32)}notes${')'.repeat(32)}`;
  for (const q of [deep, indexed]) {
    expect(await titles(q, 'relevance')).toEqual(['Notes', 'Weekend compiler']);
    expect(await user.client.bookmarks.count({ q })).toBe(2);
  }
  expect(await titles('e '.repeat(1_000), 'relevance')).toHaveLength(4);
  expect(await titles('rating:<9 or '.repeat(150), 'title')).toEqual([]);
});

it.each([
  ['x'.repeat(2_001), '2,000 characters'],
  ['天'.repeat(2_001), '2,000 characters'],
  ['('.repeat(33), '32 deep'],
])('refuses a query past a limit %#', async (q, limit) => {
  const { status, json } = await user.request('GET', `/api/bookmarks?q=${encodeURIComponent(q)}`);
  expect([status, json.detail]).toEqual([400, expect.stringContaining(limit)]);
});

it('leads on to the next page of the longest query', async () => {
  const q = `compiler or ${'天'.repeat(1_980)}`;
  const { headers } = await user.request('GET', `/api/bookmarks?limit=1&q=${encodeURIComponent(q)}`);
  const next = /<(.*)>/.exec(headers.get('link'))[1];
  expect((await user.request('GET', next)).json).toMatchObject([{ title: 'Weekend compiler' }]);
});
