import { newUser, useDogear } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';
import { userWith } from '../testing/libraries.ts';

const dogear = useDogear();
let user;

beforeAll(async () => {
  user = await userWith(dogear, [
    { url: 'https://github.com/a', title: 'Compiler', folder: ['Dev', 'Rust'], tags: ['rust-lang', 'to read'] },
    { url: 'https://gist.github.com/b', folder: ['Dev', 'Rust', 'Async'], tags: ['trust'] },
    { url: 'https://www.nytimes.com/c', folder: ['Side projects'], tags: ['Crème'] },
    { url: 'https://cooking.nytimes.com/d', folder: ['Dev', 'Notes'] },
    { url: 'https://news.bbc.co.uk/e', folder: ['Home', 'Notes'], unread: true },
    { url: 'https://пример.рф/f', folder: ['Home', 'Notes'] },
  ]);
});

it.each([
  ['folder:Rust', 'folder:Dev/Rust'],
  ['folder:"Dev / Rust"', 'folder:Dev/Rust'],
  ['folder:Dev>Rust complier', 'folder:Dev/Rust compiler'],
  ['folder:rust/async', 'folder:Dev/Rust/Async'],
  ['folder:Dev/Async', 'folder:Dev/Rust/Async'],
  ['folder:Dev/Rsut', 'folder:Dev/Rust'],
  ['folder:Dev/Ru', 'folder:Dev/Rust'],
  ['folder:notes', '(folder:Home/Notes or folder:Dev/Notes)'],
  ['folder:Side projects nytimes', 'folder:"Side projects" nytimes'],
  ['folder:projects', 'folder:"Side projects"'],
  ['site:nytimes', 'site:nytimes.com'],
  ['site:nytimes.org', 'site:nytimes.com'],
  ['site:githb.com', 'site:github.com'],
  ['site:githb', 'site:github.com'],
  ['site:www.github.com', 'site:github.com'],
  ['site:mobile.nytimes.com', 'site:nytimes.com'],
  ['site:bbc', 'site:bbc.co.uk'],
  ['site:пример', 'site:пример.рф'],
  ['#rust', '#rust-lang'],
  ['#to-read', 'tag:"to read"'],
  ['#to read', 'tag:"to read"'],
  ['#creme', '#Crème'],
  ['tags:trust', '#trust'],
  ['in:Rust domain:github', 'folder:Dev/Rust site:github.com'],
  ['is:unraed', 'is:unread'],
  ['folder:Dev', null],
  ['folder:Gardening', null],
  ['folder:Rust site:nytimes', null],
  ['site:guardian.co.uk', null],
])('suggests for %s: %s', async (q, suggestion) => {
  expect(await user.client.bookmarks.spelling(q)).toBe(suggestion);
});

it.each([
  ['', ['github.com 2', 'nytimes.com 2', 'bbc.co.uk 1', 'пример.рф 1']],
  ['https://www.NY', ['nytimes.com 2']],
  ['coo', ['cooking.nytimes.com 1']],
  ['times', ['nytimes.com 2']],
])('completes the site "%s"', async (q, sites) => {
  const { json } = await user.request('GET', `/api/bookmarks/sites?q=${q}`);
  expect(json.map(({ site, count }) => `${site} ${count}`)).toEqual(sites);
  for (const { site, count } of json) expect(await user.client.bookmarks.count({ q: `site:${site}` })).toBe(count);
});

it('offers no name from another library', async () => {
  const other = await newUser(dogear);
  expect(await other.client.bookmarks.spelling('site:nytimes')).toBeNull();
  expect((await other.request('GET', '/api/bookmarks/sites')).json).toEqual([]);
});
