import { eventually, FETCH_LOOPBACK, newUser, request, useDogear, useMockSite } from '@dogear/shared/testing';
import { beforeAll, describe, expect, it } from 'vitest';

const dogear = useDogear();
const site = useMockSite({
  '/otters': '<title>Otters</title><meta name="description" content="They hold hands">',
  '/': '<title>Home</title>',
  '/articles/gone': (_request, response) => response.writeHead(302, { location: '/' }).end(),
  '/stalls': () => undefined,
});

/** A user, and a way to call linkding's API as its clients do. */
async function client(server = dogear, scope = 'bookmarks:read bookmarks:write') {
  const user = await newUser(server);
  const { token } = await user.client.apiTokens.create({ name: 'linkding', scope });
  const call = (method, path, body?, headers?) =>
    request(server, method, `/linkding/api/${path}`, body, { authorization: `Token ${token}`, ...headers });
  const own = async (id) => (await user.request('GET', `/api/bookmarks/${id}`)).json;
  const add = async (fields) => (await user.request('POST', '/api/bookmarks', fields)).json;
  return { user, token, call, own, add };
}

const check = (url) => `bookmarks/check/?url=${encodeURIComponent(url)}`;

describe('the browser extension', () => {
  it('sets up, edits a bookmark without loss, searches and deletes', async () => {
    const { user, call, own, add } = await client();
    const url = 'https://example.org/soup';
    const tags = ['to read', 'Smith, John', 'a,b', 'to-read', 'C++', '日本 語'];
    const before = await add({ url, title: 'Soup', notes: 'Less salt', rating: 9, folder: ['Food'], tags });

    expect((await call('GET', 'bookmarks/?limit=1')).status).toBe(200);
    expect((await call('GET', 'user/profile/')).json).toMatchObject({ enable_sharing: false });
    expect((await call('GET', 'tags/?limit=5000')).json.count).toBe(5);
    const { bookmark, metadata, auto_tags } = (await call('GET', check(`${url}/?utm_source=x`))).json;
    expect(metadata).toEqual({ url: `${url}/?utm_source=x`, title: null, description: null, preview_image: null });
    expect(auto_tags).toEqual([]);
    expect(bookmark.tag_names).toEqual(['C++', 'Smith,-John', 'a,b', 'to-read', '日本-語']);

    const { description, notes, unread, shared } = bookmark;
    const tag_names = `${bookmark.tag_names.join(' ')} new `.split(' ').filter(Boolean);
    const form = { url, title: 'Good soup', description, notes, unread, shared, tag_names };
    const saved = await call('POST', 'bookmarks/?disable_scraping&disable_html_snapshot', form);
    expect([saved.status, saved.json.id]).toEqual([201, Number(before.id)]);
    const after = {
      ...before,
      title: 'Good soup',
      tags: [...tags, 'new'],
      updated_at: new Date(saved.json.date_modified).toISOString(),
    };
    expect(await own(before.id)).toEqual({ ...after, page: expect.anything() });

    expect((await call('GET', 'bookmarks/?q=soup&limit=5')).json.results).toEqual([saved.json]);
    expect((await call('DELETE', `bookmarks/${before.id}/`)).status).toBe(204);
    expect((await call('GET', check(url))).json.bookmark).toBeNull();
    expect((await user.request('GET', '/api/bookmarks/count?q=is:trashed')).json.count).toBe(1);

    await call('POST', 'bookmarks/', { url, tag_names: ['日本-語'] });
    expect(await own(before.id)).toMatchObject({ notes: 'Less salt', rating: 9, tags: { length: 7 } });
  });

  it('may check a tab that is no web page', async () => {
    const { call } = await client();
    for (const url of ['', 'javascript:1', 'not a url', 'about:blank']) {
      expect((await call('GET', check(url))).json).toMatchObject({ bookmark: null, metadata: { url } });
    }
  });
});

describe('saving', () => {
  it('gives every field of the protocol', async () => {
    const { call } = await client();
    const dates = { date_added: '2020-01-02T03:04:05.678901Z', date_modified: '2021-01-01T01:00:00+01:00' };
    const given = { url: 'https://example.org/a', tag_names: [' b c ', 'z,a', ''], shared: true, ...dates };
    expect((await call('POST', 'bookmarks/', given)).json).toEqual({
      id: expect.any(Number),
      url: 'https://example.org/a',
      title: '',
      description: '',
      notes: '',
      web_archive_snapshot_url: 'https://web.archive.org/web/20200102030405/https://example.org/a',
      favicon_url: null,
      preview_image_url: null,
      is_archived: false,
      unread: false,
      shared: false,
      tag_names: ['a', 'b-c', 'z'],
      date_added: '2020-01-02T03:04:05.678000Z',
      date_modified: '2021-01-01T00:00:00.000000Z',
      website_title: null,
      website_description: null,
    });
  });

  it('keeps what a repeat leaves out, and makes one bookmark of simultaneous saves', async () => {
    const { call, own, add } = await client();
    const kept = { title: 'T', description: 'D', notes: 'N', tags: ['x y'], unread: true, archived: true };
    const { id, url } = await add({ url: 'https://example.org/b', ...kept });
    await call('POST', 'bookmarks/', { url: `${url}/`, title: '', is_archived: false });
    expect(await own(id)).toMatchObject({ url, ...kept });

    const body = { url: 'https://example.org/c', tag_names: ['X-Y'] };
    const answers = await Promise.all([1, 2, 3, 4].map(() => call('POST', 'bookmarks/', body)));
    expect(new Set(answers.map(({ status, json }) => `${status} ${json.id}`)).size).toBe(1);
    expect((await own(answers[0].json.id)).tags).toEqual(['x y']);
  });

  it('edits, archives and takes forms', async () => {
    const { call, own } = await client();
    const form = new URLSearchParams({ url: 'https://example.org/d', unread: 'true', tag_names: 'one', notes: 'N' });
    const { id, url } = (await call('POST', 'bookmarks/', form)).json;
    await call('PUT', `bookmarks/${id}/`, { url, title: 'Put' });
    expect((await call('POST', `bookmarks/${id}/archive/`)).status).toBe(204);
    expect(await own(id)).toMatchObject({ title: 'Put', notes: 'N', unread: true, tags: ['one'], archived: true });
    await call('PATCH', `bookmarks/${id}/`, { tag_names: [], notes: '' });
    await call('POST', `bookmarks/${id}/unarchive/`);
    expect(await own(id)).toMatchObject({ title: 'Put', notes: '', tags: [], archived: false });
  });

  it('shows a URL that is safe inside HTML, and knows it again', async () => {
    const { call, own, add } = await client();
    const { id, url } = await add({ url: 'https://example.org/"><b>?q="<i>#"<u>' });
    const shown = (await call('GET', `bookmarks/${id}/`)).json;
    expect(shown.url + shown.web_archive_snapshot_url).not.toMatch(/["<>]/);
    expect((await call('POST', 'bookmarks/', shown)).json.id).toBe(shown.id);
    await call('PUT', `bookmarks/${id}/`, shown);
    expect((await own(id)).url).toBe(url);
  });

  it('sends nothing while fetching is off', async () => {
    const { call } = await client();
    await call('GET', check(site.url('/off')));
    await call('POST', 'bookmarks/', { url: site.url('/off') });
    expect(site.requests).toEqual([]);
  });
});

describe('lists', () => {
  let call;
  const titles = async (search, path = 'bookmarks/') =>
    (await call('GET', `${path}?${new URLSearchParams(search)}`)).json.results.map(({ title }) => title[0]).join('');

  beforeAll(async () => {
    ({ call } = await client().then(async (made) => {
      await made.add({ url: 'https://e.test/', title: 'e', archived: true, tags: ['to read'] });
      return made;
    }));
    const rows = [
      ['b apple pie', 2001, 2013, { tag_names: ['to-read', 'food'], unread: true }],
      ['a apple or pear', 2002, 2012, { notes: 'say "hi"' }],
      ['d -pear is:trashed', 2003, 2014, { tag_names: ['Food'] }],
      ['c plum', 2004, 2011, {}],
    ] as const;
    for (const [title, added, modified, more] of rows) {
      const dates = { date_added: `${added}-01-01`, date_modified: `${modified}-01-01` };
      await call('POST', 'bookmarks/', { url: `https://x.test/${added}`, title, ...dates, ...more });
    }
  });

  it.each([
    ['', 'cdab'],
    ['PPL', 'ab'],
    ['apple pear', 'a'],
    ['plum OR apple and pie', 'cb'],
    ['(plum or apple) not pie', 'ca'],
    ['not not plum', 'c'],
    ['"or"', 'a'],
    ["'apple pi", 'b'],
    ['"say \\"hi\\""', 'a'],
    ['-pear', 'd'],
    ['is:trashed', 'd'],
    ['#FOOD', 'db'],
    ['#foo', ''],
    ['not #foo', 'cdab'],
    ['apple#to-read', 'b'],
    ['!unread', 'b'],
    ['!untagged', 'ca'],
    ['plum or !other', 'c'],
    ['(apple', ''],
    ['apple)', ''],
    ['apple or', ''],
    ['and apple', ''],
    ['()', ''],
  ])('reads the search %j', async (q, expected) => expect(await titles({ q })).toBe(expected));

  it.each([
    ['sort=added_asc', 'badc'],
    ['sort=modified_desc', 'dbac'],
    ['sort=modified_asc', 'cabd'],
    ['sort=title_asc', 'abcd'],
    ['sort=title_desc', 'dcba'],
    ['sort=odd&added_since=never&bundle=7&limit=0&offset=-1&unread=off', 'cdab'],
    ['unread=yes', 'b'],
    ['unread=no', 'cda'],
    ['shared=yes', ''],
    ['added_since=2002-01-01T00:00:00Z', 'cd'],
    ['modified_since=2012-01-01T00:00:00Z', 'db'],
    ['offset=3', 'b'],
    ['offset=4', ''],
  ])('takes %s', async (search, expected) => expect(await titles(search)).toBe(expected));

  it('keeps the archive apart', async () => {
    expect(await titles({ q: '#to-read' }, 'bookmarks/archived/')).toBe('e');
    expect(await titles({}, 'bookmarks/shared/')).toBe('');
  });

  it('pages by offset, also after a change', async () => {
    const base = `${dogear.url}/linkding/api/bookmarks/?sort=title_asc&limit=1`;
    expect((await call('GET', 'bookmarks/?sort=title_asc&limit=1&offset=1')).json).toMatchObject({
      count: 4,
      previous: base,
      next: `${base}&offset=2`,
      results: [{ title: 'b apple pie' }],
    });
    expect(await titles('sort=title_asc&limit=1&offset=2')).toBe('c');
    const { id } = (await call('POST', 'bookmarks/', { url: 'https://x.test/0', title: '0' })).json;
    expect(await titles('sort=title_asc&offset=3')).toBe('cd');
    await call('DELETE', `bookmarks/${id}/`);
  });
});

it('gives the same rows of a large library in one page, page by page, and from the middle', async () => {
  const { user, call } = await client();
  await user.client.imports.start(Array.from({ length: 1_200 }, (_, n) => `https://example.org/${n}`).join('\n'));
  await eventually(async () => (await call('GET', 'bookmarks/?limit=1')).json.count === 1_200);
  const ids = async (search) => (await call('GET', `bookmarks/?${search}`)).json.results.map(({ id }) => id);
  const all = await ids('limit=5000');
  expect(new Set(all).size).toBe(1_200);
  expect(await ids('offset=950')).toEqual(all.slice(950, 1_050));
  expect([...(await ids('limit=700')), ...(await ids('limit=700&offset=700'))]).toEqual(all);
});

it('gives tags ids that last, and makes and deletes tags', async () => {
  const { call, own, add } = await client();
  const { id } = await add({ url: 'https://example.org/', tags: ['to read', 'keep'] });
  const [, tag] = (await call('GET', 'tags/')).json.results;
  expect(tag).toEqual({ id: expect.any(Number), name: 'to-read', date_added: expect.any(String) });
  expect(await call('POST', 'tags/', { name: 'To Read' })).toMatchObject({ status: 201, json: tag });

  const made = (await call('POST', 'tags/', { name: 'ahead' })).json;
  expect((await call('GET', `tags/${made.id}/`)).json).toEqual(made);
  expect((await call('GET', 'tags/?offset=2')).json).toMatchObject({ count: 3, results: [tag] });

  for (const each of [tag, made]) expect((await call('DELETE', `tags/${each.id}/`)).status).toBe(204);
  expect((await call('GET', 'tags/')).json.results).toMatchObject([{ name: 'keep' }]);
  expect((await own(id)).tags).toEqual(['keep']);
});

it("refuses in linkding's form", async () => {
  const { call, add, token } = await client();
  const [{ id }, { url }] = [await add({ url: 'https://example.org/1' }), await add({ url: 'https://example.org/2' })];
  const texts = [expect.any(String)];
  const detail = (part = '') => ({ detail: expect.stringContaining(part) });
  const json = { 'content-type': 'application/json' };
  for (const [sent, status, body] of [
    [['POST', 'bookmarks/'], 400, { url: texts }],
    [['POST', 'bookmarks/', { url: 'javascript:1', title: null }], 400, { url: texts, title: texts }],
    [['POST', 'bookmarks/', { url, tag_names: ['a', 1] }], 400, { tag_names: { 1: texts } }],
    [['POST', 'bookmarks/', { url, tag_names: ['a'.repeat(201)] }], 400, { tag_names: { 0: texts } }],
    [['POST', 'bookmarks/', { url, unread: 'maybe' }], 400, { unread: texts }],
    [['POST', 'bookmarks/', []], 400, { non_field_errors: texts }],
    [['POST', 'bookmarks/', '{', json], 400, detail('JSON')],
    [['POST', 'bookmarks/', 'text'], 415, detail()],
    [['PUT', `bookmarks/${id}/`, {}], 400, { url: texts }],
    [['PATCH', `bookmarks/${id}/`, { url }], 400, { url: texts }],
    [['POST', 'tags/', { example: 'a' }], 400, { name: texts }],
    [['GET', `bookmarks/?q=${'('.repeat(33)}a`], 400, { q: texts }],
    [['GET', `bookmarks/?q=${'a'.repeat(2001)}`], 400, { q: texts }],
    [['GET', 'bookmarks/abc/'], 404, detail()],
    [['GET', 'nothing/'], 404, detail()],
    [['DELETE', 'bookmarks/'], 405, detail('GET, HEAD, POST')],
    [['GET', 'bundles/'], 404, detail('bundles')],
    [['GET', `bookmarks/${id}/assets/`], 404, detail('assets')],
    [['POST', 'bookmarks/singlefile/', new FormData()], 404, detail('SingleFile')],
    [['GET', 'bookmarks/', undefined, { authorization: 'Token wrong' }], 401, detail('token')],
  ]) {
    const answer = await call(...sent);
    expect.soft([answer.status, answer.json], sent.slice(0, 2).join(' ')).toEqual([status, body]);
  }
  for (const scheme of ['token', 'Bearer']) {
    expect((await call('GET', 'tags/', undefined, { authorization: `${scheme} ${token}` })).status).toBe(200);
  }
});

describe('with fetching on, under a sub-path', () => {
  const PUBLIC = 'https://links.example/sub';
  const server = useDogear({ env: { ...FETCH_LOOPBACK, DOGEAR_PUBLIC_URL: PUBLIC } });

  it('reads a title from the page, and does not wait for one that stalls', async () => {
    const { call } = await client(server);
    const page = { title: 'Otters', description: 'They hold hands' };
    expect((await call('GET', check(site.url('/otters')))).json.metadata).toMatchObject(page);
    expect((await call('GET', check(site.url('/articles/gone')))).json.metadata.title).toBeNull();
    expect((await call('POST', 'bookmarks/', { url: site.url('/otters'), title: 'Mine' })).json).toMatchObject({
      ...page,
      title: 'Mine',
    });
    for (const path of ['/missing', '/stalls']) {
      expect((await call('GET', check(site.url(path)))).json.metadata.title).toBeNull();
    }
    const { previous } = (await call('GET', 'bookmarks/?offset=1')).json;
    expect(previous).toBe(`${PUBLIC}/linkding/api/bookmarks/?limit=100`);
  });

  it("stays out of the API's document", async () => {
    const paths = Object.keys((await request(server, 'GET', '/api/openapi.json')).json.paths).join(' ');
    expect(paths).toContain('/bookmarks');
    expect(paths).not.toContain('linkding');
  });

  it('reports its protocol level', async () => {
    const { json } = await request(server, 'GET', '/sub/linkding/health');
    expect(json).toEqual({ version: '1.46.2', status: 'healthy' });
  });

  it.each([
    ['/api/bookmarks?limit=1', 301, '/linkding/api/bookmarks/?limit=1'],
    ['//api/tags', 301, '/linkding/api/tags/'],
    ['', 302, '/'],
    ['/?q=soup', 302, '/?q=soup'],
    ['/bookmarks?q=!unread -a %23to-read', 302, '/?q=is:unread "-a" (#to-read or tag:"to read")'],
    ['/bookmarks/new?url=x.test&notes=n&tags=a b&auto_close', 302, '/save?url=x.test&notes=n&tags=a,b&auto_close=1'],
  ])('leads on from %j', async (path, status, target) => {
    const answer = await request(server, 'GET', `/sub/linkding${path}`);
    const location = decodeURIComponent(answer.headers.get('location').replaceAll('+', ' '));
    expect([answer.status, location]).toEqual([status, `/sub${target}`]);
  });
});
