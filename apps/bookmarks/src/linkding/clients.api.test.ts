// Each test makes the requests that one client's source makes. docs/integrations.md names the versions.
import { eventually, newUser, request, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';

const dogear = useDogear();

async function givenApp() {
  const user = await newUser(dogear);
  const { token } = await user.client.apiTokens.create({ name: 'app', scope: 'bookmarks:read bookmarks:write' });
  const send = (method, url, body?, headers?) =>
    request({ url: String(url) }, method, '', body, { authorization: `Token ${token}`, ...headers });
  return { user, send };
}

const appending = (base, path) => `${base}/api/${path}`;
const resolving = (base, path) => new URL(`api/${path}`, base);
const replacing = (base, path) => new URL(`/api/${path}`, base);

describe.each([
  ['the extensions, Linkdy, LinkBuddy, cosmicding and Miniflux', appending, ['/linkding', '/linkding/', '', '/']],
  ['Pinkt', resolving, ['/linkding', '/linkding/', '']],
  ['linkding-apps and linkding-rs', replacing, ['/linkding']],
  ['Linklater', (base, path) => `${base}/${path}`, ['/linkding', '/linkding/api', '/api']],
])('the addresses built by %s', (_clients, addressOf, typed) => {
  it.each(typed)('work from the base "%s"', async (base) => {
    const { user, send } = await givenApp();
    const call = (method, path, body?) => send(method, addressOf(dogear.url + base, path), body);
    await user.client.bookmarks.create({ url: 'https://example.org/first' });

    const saved = await call('POST', 'bookmarks/', { url: 'https://example.org/second', tag_names: ['new'] });
    expect(saved).toMatchObject({ status: 201, json: { tag_names: ['new'] } });
    const { results, next } = (await call('GET', 'bookmarks/?limit=1')).json;
    expect(results).toEqual([saved.json]);
    expect((await send('GET', next)).json.results).toMatchObject([{ url: 'https://example.org/first' }]);
    expect((await call('GET', 'tags/?offset=0&limit=1000')).json.results).toMatchObject([{ name: 'new' }]);
    expect((await call('GET', 'user/profile/')).json.enable_sharing).toBe(false);
    expect((await call('GET', `bookmarks/check/?url=${saved.json.url}`)).json.bookmark).toEqual(saved.json);
    expect((await call('POST', `bookmarks/${saved.json.id}/archive/`)).status).toBe(204);
    expect((await call('GET', 'bookmarks/archived/')).json.count).toBe(1);
    expect((await call('DELETE', `bookmarks/${saved.json.id}/`)).status).toBe(204);
  });
});

it("leaves Dogear's own API as it is, and still checks the token", async () => {
  const { user, send } = await givenApp();
  const { id } = await user.client.bookmarks.create({ url: 'https://example.org' });
  expect((await user.request('GET', `/api/bookmarks/${id}/`)).json).toMatchObject({ id, tags: [] });
  for (const path of ['bookmarks', `bookmarks/${id}`, 'bookmarks/tags/', 'profiles/me/']) {
    expect((await send('GET', appending(dogear.url, path))).status, path).toBe(401);
  }
  const refused = await send('GET', appending(dogear.url, 'bookmarks/'), undefined, { authorization: 'Token wrong' });
  expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([401, 'Token']);
});

it("opens the extension's pages from Dogear's bare address too", async () => {
  for (const [path, location] of [
    ['/bookmarks?q=soup', '/?q=soup'],
    ['//bookmarks/new?title=Soup', '/save?title=Soup'],
  ]) {
    expect((await request(dogear, 'GET', path)).headers.get('location')).toBe(location);
  }
});

it('gives Pinkt times with six fraction digits, and takes back what it sends', async () => {
  const { send } = await givenApp();
  const call = (method, path, body?) => send(method, resolving(`${dogear.url}/linkding/`, path), body);
  const post = {
    url: 'https://example.org',
    title: '',
    description: '',
    date_added: '2024-05-06T07:08:09.120345Z',
    is_archived: false,
    unread: true,
    shared: true,
    tag_names: ['birds'],
  };
  const { id, date_added } = (await call('POST', 'bookmarks/', post)).json;
  expect(date_added).toBe('2024-05-06T07:08:09.120000Z');
  const edited = (await call('PUT', `bookmarks/${id}/`, { ...post, id, date_added, title: 'Wren' })).json;
  expect(edited).toMatchObject({ title: 'Wren', shared: false, date_modified: expect.stringMatching(/\.\d{6}Z$/) });
  expect((await call('GET', 'bookmarks/?offset=0&limit=10000')).json.results).toEqual([edited]);
  expect((await call('GET', 'tags/')).json.results[0].date_added).toMatch(/\.\d{6}Z$/);
});

it('gives Pinkt, which follows no `next`, a page of many batches whole', async () => {
  const { user, send } = await givenApp();
  const urls = Array.from({ length: 1_600 }, (_, n) => `https://example.org/${n}`);
  await user.client.imports.start(new Blob([urls.join('\n')]));
  await eventually(async () => (await user.client.bookmarks.count()) === urls.length);
  const list = async (query) => (await send('GET', resolving(dogear.url, `bookmarks/?${query}`))).json;
  const { results, ...rest } = await list('offset=0&limit=10000');
  expect(rest).toEqual({ count: urls.length, next: null, previous: null });
  expect(results.map(({ url }) => url).toSorted()).toEqual(urls.toSorted());
  expect((await list('offset=500&limit=600')).results).toEqual(results.slice(500, 1_100));
});

it('keeps the notes of a trashed link that the extension saves as new', async () => {
  const { user, send } = await givenApp();
  const url = 'https://example.org';
  const { id } = await user.client.bookmarks.create({ url, notes: 'Mine', tags: ['old'] });
  await user.request('DELETE', `/api/bookmarks/${id}`);
  const form = { url, title: 'Page', description: '', notes: 'More', tag_names: ['new'] };
  const saved = await send('POST', `${dogear.url}/linkding/api/bookmarks/?disable_scraping`, form);
  expect(saved.json).toMatchObject({ notes: expect.stringMatching(/^Mine\s+More$/), tag_names: ['new', 'old'] });
});

describe('Linkdy', () => {
  const BOUNDARY = '--dio-boundary-0000000042';
  const MULTIPART = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}` };
  const NOT_ASCII = 'content-type: text/plain; charset=utf-8\r\ncontent-transfer-encoding: binary\r\n';
  const part = ([name, value]) =>
    `--${BOUNDARY}\r\ncontent-disposition: form-data; name="${name}"\r\n` +
    `${/\P{ASCII}/u.test(value) ? NOT_ASCII : ''}\r\n${value}\r\n`;
  const form = (fields) => `${Object.entries(fields).map(part).join('')}--${BOUNDARY}--\r\n`;
  const url = 'https://example.org/soup';
  const BLANK = { url, title: '', description: '', is_archived: false, unread: false, shared: false, notes: '' };

  async function givenLinkdy() {
    const { user, send } = await givenApp();
    const call = (method, path, body?, headers = body && MULTIPART) =>
      send(method, appending(`${dogear.url}/linkding`, path), body, headers);
    return { user, call, send };
  }

  it('saves, edits and makes a tag with multipart forms', async () => {
    const { call, send } = await givenLinkdy();
    const fields = { ...BLANK, title: 'Crème 🥣', notes: 'One\nTwo\r\n--Three', unread: true };
    const saved = await call('POST', 'bookmarks/', form({ ...fields, tag_names: 'food,été' }));
    expect(saved).toMatchObject({ status: 201, json: { ...fields, tag_names: ['food', 'été'] } });
    const path = `bookmarks/${saved.json.id}/`;
    expect((await call('PUT', path, form({ ...BLANK, tag_names: 'food' }))).json).toMatchObject(BLANK);
    expect((await call('PATCH', path, form({ unread: true }))).json).toMatchObject({
      unread: true,
      tag_names: ['food'],
    });
    expect(await call('POST', 'tags/', form({ name: 'later' }))).toMatchObject({
      status: 201,
      json: { name: 'later' },
    });

    expect((await call('GET', 'bookmarks/?q&limit=30&offset=0&unread&sort')).json.count).toBe(1);
    const moved = (await call('GET', `bookmarks/check?url=${url}`)).headers.get('location');
    expect((await send('GET', new URL(moved, dogear.url))).json.bookmark.id).toBe(saved.json.id);
  });

  it('keeps a tag with a comma, though it joins all tags with commas', async () => {
    const { user, call } = await givenLinkdy();
    const tags = ['Smith, John', 'a,b', 'a,b,c', 'to read'];
    const { id } = await user.client.bookmarks.create({ url, tags });
    const { tag_names } = (await call('GET', `bookmarks/${id}/`)).json;
    await call('PUT', `bookmarks/${id}/`, form({ ...BLANK, tag_names: [...tag_names, 'new'].join(',') }));
    expect((await user.client.bookmarks.get(id)).tags).toEqual([...tags, 'new']);
  });

  it('takes a repeated field as a list, passes over a file, and refuses a broken or oversized form', async () => {
    const { user, call } = await givenLinkdy();
    for (const [body, headers, status] of [
      [form(BLANK).slice(0, -60), MULTIPART, 400],
      ['no parts', MULTIPART, 400],
      [form(BLANK), { 'content-type': 'multipart/form-data' }, 400],
      [form({ ...BLANK, notes: 'x'.repeat(2 ** 21) }), MULTIPART, 413],
    ]) {
      expect(await call('POST', 'bookmarks/', body, headers)).toMatchObject({
        status,
        json: { detail: expect.any(String) },
      });
    }
    expect(await user.client.bookmarks.count()).toBe(0);

    const repeated = new FormData();
    repeated.append('picture', new Blob(['bytes']));
    repeated.append('url', url);
    for (const tag of ['one', 'two']) repeated.append('tag_names', tag);
    expect((await call('POST', 'bookmarks/', repeated, {})).json.tag_names).toEqual(['one', 'two']);
  });
});
