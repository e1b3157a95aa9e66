import {
  articlePage,
  eventually,
  FETCH_LOOPBACK,
  newUser,
  request,
  storedRows,
  useDogear,
} from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { article, copyOf, fetchAgain, givenSite, settled, until } from '../../testing/pages.ts';

const dogear = useDogear({ env: { ...FETCH_LOOPBACK } });

const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

/** A route that answers only once it is opened, and counts who is waiting. */
function heldBack(body) {
  const held = { waiting: 0, open: undefined, route: undefined };
  const opened = new Promise((resolve) => (held.open = resolve));
  held.route = async (_request, response) => {
    held.waiting++;
    await opened;
    response.writeHead(200, { 'content-type': 'text/html' }).end(body);
  };
  return held;
}

const save = async (user, url, fields?) => (await user.client.bookmarks.create({ url, ...fields })).id;
const fetched = async (user, url, fields?) => settled(user, await save(user, url, fields));
const progress = async (user) => (await user.request('GET', '/api/bookmarks/fetching')).json;
const hits = (site, path) => site.requests.filter((each) => each.path === path).length;

async function importUrls(user, urls, query = '') {
  await user.request('POST', `/api/bookmarks/imports${query}`, urls.join('\n'));
  await eventually(async () => (await user.client.bookmarks.count()) === urls.length);
}

it('fills only empty fields, keeps the URL as saved, and keeps a copy', async () => {
  const site = await givenSite({
    '/old': { status: 301, headers: { location: '/new' } },
    '/new': article('Otters', undefined, '<meta name="description" content="All about them">'),
  });
  const user = await newUser(dogear);
  const bare = await fetched(user, site.url('/old'));
  expect(bare).toMatchObject({ url: site.url('/old'), title: 'Otters', description: 'All about them' });
  expect(bare.page).toMatchObject({ status: 'ok', has_copy: true });
  expect((await copyOf(user, bare.id)).text).toContain('hold hands');
  const named = await fetched(user, site.url('/new'), { title: 'Mine' });
  expect(named).toMatchObject({ title: 'Mine', description: 'All about them' });
});

it('gives each kind of answer its status, and takes no title from a failure', async () => {
  const expected = {
    404: 'broken',
    410: 'broken',
    401: 'unreachable',
    403: 'unreachable',
    429: 'unreachable',
    500: 'unreachable',
  };
  const user = await newUser(dogear);
  for (const [code, status] of Object.entries(expected)) {
    const site = await givenSite({ '/': { status: Number(code), body: article('Sorry') } });
    const { title, page } = await fetched(user, site.url('/'));
    expect({ title, ...page }).toEqual({
      title: '',
      status,
      reason: expect.stringContaining(code),
      checked_at: expect.any(String),
    });
  }
  const site = await givenSite({
    '/cut': ({ socket }) => socket.destroy(),
    '/paper': { headers: { 'content-type': 'application/pdf' }, body: '%PDF-1.4' },
  });
  expect((await fetched(user, site.url('/cut'))).page.status).toBe('unreachable');
  expect((await fetched(user, site.url('/paper'))).page).toEqual({ status: 'ok', checked_at: expect.any(String) });
  expect((await fetched(user, 'obsidian://open?vault=a')).page.status).toBe('skipped');
});

it('keeps a good copy through errors and walls, and takes a new version on request', async () => {
  const site = await givenSite({ '/': article('Otters') });
  const user = await newUser(dogear);
  const { id } = await fetched(user, site.url('/'));
  const good = await copyOf(user, id);
  const wall = articlePage('Just a moment...', ['Verify you are human. Enable JavaScript and cookies to continue.']);
  for (const answer of [{ status: 404 }, { status: 500 }, wall, articlePage('Hm', ['We have moved things about.'])]) {
    site.routes['/'] = answer;
    expect(await fetchAgain(user, id)).toMatchObject({ title: 'Otters', page: { has_copy: true } });
    expect(await copyOf(user, id)).toEqual(good);
  }
  site.routes['/'] = article('Otters', 'Beavers build dams across small rivers');
  expect((await fetchAgain(user, id)).page).not.toHaveProperty('reason');
  expect((await copyOf(user, id)).text).toContain('Beavers');
});

it('tries again by itself, but leaves the whole site alone for as long as it asks', async () => {
  const times = [];
  const site = await givenSite({
    '*': (_request, response) => {
      const isFirst = times.push(Date.now()) === 1;
      response
        .writeHead(isFirst ? 429 : 200, { 'retry-after': '2', 'content-type': 'text/html' })
        .end(article('Otters'));
    },
  });
  const user = await newUser(dogear);
  const { id } = await fetched(user, site.url('/a'));
  await fetched(user, site.url('/b'));
  await until(user, id, ({ title }) => title === 'Otters');
  expect(times[1]).toBeGreaterThanOrEqual(times[0] + 2_000);
});

it('puts off the pages of a site that asks for a long pause, and goes on with others', async () => {
  const busy = await givenSite({ '*': { status: 503, headers: { 'retry-after': '3600' } } });
  const other = await givenSite({ '/': article('Otters') });
  const user = await newUser(dogear);
  await importUrls(user, [other.url('/'), ...Array.from({ length: 150 }, (_, n) => busy.url(`/${n}`))]);
  await eventually(async () => (await user.request('GET', '/api/bookmarks/count?q=Otters')).json.count === 1);
  await fetched(user, other.url('/later'));
  expect(busy.requests.length).toBeLessThanOrEqual(2);
  expect((await progress(user)).pending).toBeGreaterThanOrEqual(148);
});

it("lets a fresh save and another user's import past a backlog, which asks a host for two pages at a time", async () => {
  const held = heldBack(article('Slow'));
  const [slow, quick] = [
    await givenSite({ '*': held.route, '/fresh': article('Fresh'), '/favicon.ico': { status: 404 } }),
    await givenSite({ '*': article('Quick') }),
  ];
  const [ada, ben] = await Promise.all([newUser(dogear), newUser(dogear)]);
  await importUrls(
    ada,
    Array.from({ length: 12 }, (_, n) => slow.url(`/${n}`)),
  );
  await eventually(() => held.waiting >= 2);
  expect((await fetched(ada, slow.url('/fresh'))).title).toBe('Fresh');
  await importUrls(ben, [quick.url('/1'), quick.url('/2')]);
  await eventually(async () => (await progress(ben)).pending === 0);
  expect([held.waiting, await progress(ada)]).toEqual([2, { enabled: true, pending: 12 }]);

  held.open();
  await eventually(async () => (await progress(ada)).pending === 0);
  expect(held.waiting).toBe(12);
});

it('does not count a check as an edit, yet tells of it', async () => {
  const site = await givenSite({ '/': article('Otters') });
  const user = await newUser(dogear);
  const before = await fetched(user, site.url('/'));
  const path = `/api/bookmarks/${before.id}`;
  const etag = (await user.request('GET', path)).headers.get('etag');
  const { next } = (await user.request('GET', '/api/bookmarks/changes')).json;
  expect((await user.request('GET', path, undefined, { 'if-none-match': etag })).status).toBe(304);

  site.routes['/'] = { status: 404 };
  expect((await fetchAgain(user, before.id)).updated_at).toBe(before.updated_at);
  expect((await user.request('GET', `/api/bookmarks/changes?since=${next}`)).json.changes).toHaveLength(1);
  expect((await user.request('GET', path, undefined, { 'if-none-match': etag })).json.page.status).toBe('broken');
  expect((await user.request('PATCH', path, { rating: 1 }, { 'if-match': etag })).status).toBe(200);
  expect((await user.request('PATCH', path, { rating: 2 }, { 'if-match': etag })).status).toBe(412);
});

it('drops the result for an address that has been edited since', async () => {
  const held = heldBack(article('Old'));
  const site = await givenSite({ '/old': held.route, '/new': article('New', 'Beavers build dams') });
  const user = await newUser(dogear);
  const id = await save(user, site.url('/old'));
  await eventually(() => held.waiting === 1);
  await user.client.bookmarks.update(id, { url: site.url('/new') });
  held.open();
  expect((await settled(user, id)).title).toBe('New');
  expect((await copyOf(user, id)).text).toContain('Beavers');
});

it('fetches the pages of an import with fetch=false only on request', async () => {
  const site = await givenSite({ '*': article('Otters') });
  const user = await newUser(dogear);
  await importUrls(user, [site.url('/a')], '?fetch=false');
  const [{ id, page }] = (await user.client.bookmarks.list()).items;
  await fetched(user, site.url('/b'));
  expect([page.status, hits(site, '/a')]).toEqual(['skipped', 0]);
  expect((await fetchAgain(user, id)).title).toBe('Otters');
});

it("fetches a site's icon once for each user, and serves it without a token", async () => {
  const site = await givenSite({
    '*': article('Otters', undefined, '<link rel="icon" href="/logo">'),
    '/logo': { headers: { 'content-type': 'text/html' }, body: PNG },
  });
  const iconOf = async (user, path) =>
    (await until(user, await save(user, site.url(path)), ({ page }) => page.icon)).page.icon;
  const [ada, ben] = await Promise.all([newUser(dogear), newUser(dogear)]);
  const [key, second] = await Promise.all([iconOf(ada, '/a'), iconOf(ada, '/b')]);
  expect([second, await iconOf(ada, '/c'), hits(site, '/logo')]).toEqual([key, key, 1]);
  expect(await iconOf(ben, '/a')).not.toBe(key);

  const answer = await fetch(`${dogear.url}/api/bookmarks/icons/${key}`, { headers: { accept: 'image/*' } });
  expect(Buffer.from(await answer.arrayBuffer())).toEqual(PNG);
  expect(Object.fromEntries(answer.headers)).toMatchObject({
    'content-type': 'image/png',
    'cache-control': expect.stringContaining('immutable'),
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });
  expect((await request(dogear, 'GET', '/api/bookmarks/icons/nothing')).status).toBe(404);
});

it('passes over an icon that is no raster image, whatever it claims', async () => {
  const site = await givenSite({
    '/': article('Otters', undefined, '<link rel="icon" href="/logo.png">'),
    '/logo.png': { headers: { 'content-type': 'image/png' }, body: '<svg><script>alert(1)</script></svg>' },
    '/favicon.ico': { body: PNG },
  });
  const user = await newUser(dogear);
  const { page } = await until(user, await save(user, site.url('/')), (each) => each.page.icon);
  const answer = await fetch(`${dogear.url}/api/bookmarks/icons/${page.icon}`);
  expect([hits(site, '/logo.png'), Buffer.from(await answer.arrayBuffer())]).toEqual([1, PNG]);
});

it("removes a deleted user's icons and fetch jobs", async () => {
  const site = await givenSite({ '/': article('Otters'), '/favicon.ico': { body: PNG } });
  const user = await newUser(dogear);
  const { page, profile_id } = await until(user, await save(user, site.url('/')), (each) => each.page.icon);
  const traces = async () => {
    const { bookmarks_icons: icons, bookmarks_jobs: jobs } = await storedRows(dogear.env);
    return [...icons, ...jobs].filter(
      (row) => row.includes(page.icon) || new RegExp(`backlog:${profile_id}\\b`).test(row),
    );
  };
  await eventually(async () => (await traces()).length === 2);
  await user.request('DELETE', '/api/auth/accounts/me', { current_password: user.password });
  await eventually(async () => expect(await traces()).toEqual([]));
});

it('sends nothing while fetching is off, and afterwards catches up with that and with what a crash cut short', async () => {
  const held = heldBack(article('Cut short'));
  const site = await givenSite({ '/held': held.route, '/off': article('Saved while off') });
  const user = await newUser(dogear);
  const first = await save(user, site.url('/held'));
  await eventually(() => held.waiting === 1);
  await dogear.kill();
  await dogear.restart({ DOGEAR_FETCH: 'off' });
  const second = await save(user, site.url('/off'));
  expect(await progress(user)).toEqual({ enabled: false, pending: 2 });
  await dogear.stop();
  expect(site.requests).toHaveLength(1);

  held.open();
  await dogear.restart({ DOGEAR_FETCH: 'on' });
  expect((await settled(user, first)).title).toBe('Cut short');
  expect((await settled(user, second)).title).toBe('Saved while off');
});
