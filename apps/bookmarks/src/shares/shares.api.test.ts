import { eventually, newUser, request, useDogear } from '@dogear/shared/testing';
import { parseFeed } from 'feedsmith';
import { SaxesParser } from 'saxes';
import { beforeAll, expect, it } from 'vitest';

const dogear = useDogear();
let admin;
beforeAll(async () => {
  admin = await newUser(dogear);
});

const SUFFIXES = ['', '.atom', '.json'];

const visit = (url, headers?) => request({ url }, 'GET', '', undefined, headers);
const statuses = (url, headers?) =>
  Promise.all(SUFFIXES.map(async (suffix) => (await visit(url + suffix, headers)).status));
const titles = async (url) => (await visit(url)).json.items.map(({ title }) => title);

async function share({ client }, q = '', name = 'Reading') {
  return client.searches.share((await client.searches.create({ name, q })).id);
}

/** Feed parsers forgive bad XML, so a strict parser reads it first. */
async function atom(url) {
  const { text } = await visit(url);
  new SaxesParser({ xmlns: true }).write(text).close();
  const { format, feed } = parseFeed(text);
  expect(format).toBe('atom');
  return feed;
}
const plain = (text) => text?.value ?? text;

it('shows what matches now as a page, an Atom feed and a JSON Feed', async () => {
  const user = await newUser(dogear);
  const search = await share(user, '#birds');
  const url = search.share_url;
  expect(url).toMatch(new RegExp(`^${dogear.url}/s/[\\w-]{24}$`));
  expect(await user.client.searches.share(search.id)).toEqual(search);
  expect(await user.client.searches.list()).toEqual([search]);
  expect(await titles(`${url}.json`)).toEqual([]);

  const wren = { url: 'https://example.org/wren?a=1&b=2', title: 'Wren', description: 'Small', tags: ['birds'] };
  await user.client.bookmarks.create(wren);
  await user.client.bookmarks.create({ url: 'https://example.org/oak', title: 'Oak' });

  const page = await visit(url, { accept: 'text/html' });
  expect(page.text).toContain('>Wren</a>');
  expect(page.text).not.toMatch(/Oak|<script/);
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'content-type': 'text/html; charset=utf-8',
    'referrer-policy': 'no-referrer',
    'x-robots-tag': 'noindex, nofollow',
  });
  const { entries } = await atom(`${url}.atom`);
  expect(entries).toMatchObject([{ links: [{ href: wren.url }], categories: [{ term: 'birds' }] }]);
  expect(parseFeed((await visit(`${url}.json`)).text)).toMatchObject({
    format: 'json',
    feed: { title: 'Reading', items: [{ id: entries[0].id, url: wren.url, content_text: 'Small', tags: ['birds'] }] },
  });
});

it('never shows or searches notes, page copies or the trash, and takes no query from a visitor', async () => {
  const user = await newUser(dogear);
  const { bookmarks } = user.client;
  const article = { url: 'https://example.org/copy', title: 'Copied', is_archived: 0, content: 'A hiddenpage' };
  await user.request('POST', '/api/bookmarks/imports', JSON.stringify([article]));
  await eventually(async () => (await user.request('GET', '/api/bookmarks?q=hiddenpage')).json.length === 1);
  const secrets = { notes: 'hiddennote', folder: ['hiddenfolder'] };
  await bookmarks.create({ url: 'https://me:hiddenpassword@example.org/', title: 'Noted', ...secrets });
  const { id } = await bookmarks.create({ url: 'https://example.org/gone', title: 'hiddentrash' });
  await user.request('DELETE', `/api/bookmarks/${id}`);

  for (const q of ['hiddennote', 'hiddenpage', 'is:trashed', 'hiddentrash is:trashed', '-(-is:trashed)']) {
    expect(await titles(`${(await share(user, q)).share_url}.json`), q).toEqual([]);
  }
  for (const q of ['', 'example or is:trashed']) {
    const url = (await share(user, q)).share_url;
    expect(await titles(`${url}.json?q=Noted&limit=1&sort=oldest`), q).toEqual(['Noted', 'Copied']);
    for (const suffix of SUFFIXES) {
      expect((await visit(`${url}${suffix}?q=is:trashed`)).text).not.toMatch(new RegExp(`hidden|${user.username}`));
    }
  }
});

it('keeps text as text, and links only to the web', async () => {
  const user = await newUser(dogear);
  const typed = `<b onclick="x">Tom</b> &amp; 'Jerry' ]]> 🐦`;
  const text = `${typed}\0\v\x1b\uFFFF.`;
  await user.client.bookmarks.create({ url: 'obsidian://open?a="<b>"', title: text, description: text, tags: [typed] });
  const url = (await share(user, '', text)).share_url;

  const page = (await visit(url)).text;
  expect(page).not.toMatch(/<b |href="obsidian/);
  expect(page).not.toContain('\0');
  const feed = await atom(`${url}.atom`);
  expect([feed.title, feed.entries[0].title].map(plain)).toEqual(Array(2).fill(`${typed}${'\uFFFD'.repeat(4)}.`));
  expect(feed.entries[0].categories).toEqual([{ term: typed }]);
  expect(feed.entries[0].links).toBeUndefined();
  const [item] = (await visit(`${url}.json`)).json.items;
  expect(item).toMatchObject({ title: text, content_text: expect.stringContaining('obsidian://open') });
  expect(item.url).toBeUndefined();
});

it('pages all three forms', async () => {
  const user = await newUser(dogear);
  await user.request(
    'POST',
    '/api/bookmarks/imports',
    Array.from({ length: 53 }, (_, n) => `https://example.org/${n}`).join('\n'),
  );
  await eventually(async () => (await user.request('GET', '/api/bookmarks/count')).json.count === 53);
  const url = (await share(user)).share_url;

  const first = (await visit(`${url}.json`)).json;
  expect(new Set([...first.items.map(({ title }) => title), ...(await titles(first.next_url))]).size).toBe(53);
  const next = (await atom(`${url}.atom`)).links.find(({ rel }) => rel === 'next');
  expect((await atom(next.href)).entries).toHaveLength(3);
  const older = /rel="next" href="([^"]+)"/.exec((await visit(url)).text)[1];
  expect((await visit(older)).text.match(/<li>/g)).toHaveLength(3);
  for (const suffix of SUFFIXES) expect((await visit(`${url}${suffix}?cursor=x`)).status).toBe(400);
});

it('answers 304 until what is public changes', async () => {
  const user = await newUser(dogear);
  const { id } = await user.client.bookmarks.create({ url: 'https://example.org' });
  const url = `${(await share(user)).share_url}.atom`;
  const { headers } = await visit(url);
  expect(headers.get('cache-control')).toBe('private, no-cache');
  const known = { 'if-none-match': headers.get('etag') };
  await user.request('PATCH', `/api/bookmarks/${id}`, { notes: 'private' });
  expect(await visit(url, known)).toMatchObject({ status: 304, text: '' });
  await user.request('DELETE', `/api/bookmarks/${id}`);
  expect((await visit(url, known)).status).toBe(200);
});

it.each([
  ['unshared', (user, id) => user.client.searches.unshare(id)],
  ['deleted', (user, id) => user.client.searches.delete(id)],
  [
    'left by a deleted account',
    (user) => user.request('DELETE', '/api/auth/accounts/me', { current_password: user.password }),
  ],
])('is gone as soon as the search is %s', async (_how, revoke) => {
  const user = await newUser(dogear);
  const { id, share_url } = await share(user);
  expect(await statuses(share_url, { 'if-none-match': '*' })).toEqual([304, 304, 304]);
  await revoke(user, id);
  expect(await statuses(share_url, { 'if-none-match': '*' })).toEqual([404, 404, 404]);
});

it('is hidden while its owner is disabled', async () => {
  const user = await newUser(dogear);
  const { share_url } = await share(user);
  const account = '/api/auth/admin/accounts/' + (await user.request('GET', '/api/auth/token')).json.account_id;
  await admin.request('PATCH', account, { disabled: true });
  expect(await statuses(share_url)).toEqual([404, 404, 404]);
  await admin.request('PATCH', account, { disabled: false });
  await eventually(async () => (await visit(share_url)).status === 200);
});

it('gives a new address each time that sharing starts', async () => {
  const user = await newUser(dogear);
  const { id, share_url } = await share(user);
  expect((await user.client.searches.unshare(id)).share_url).toBeNull();
  expect(await statuses((await user.client.searches.share(id)).share_url)).toEqual([200, 200, 200]);
  expect(await statuses(share_url)).toEqual([404, 404, 404]);
});

it('works under a sub-path', async () => {
  const home = `${dogear.url}/links`;
  await dogear.restart({ DOGEAR_PUBLIC_URL: home });
  const url = (await share(await newUser({ url: home }))).share_url;
  expect(url).toContain(`${home}/s/`);
  expect((await visit(`${url}.json`)).json).toMatchObject({ home_page_url: url, feed_url: `${url}.json` });
});
