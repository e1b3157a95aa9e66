import { once } from 'node:events';
import http from 'node:http';
import { gzipSync } from 'node:zlib';
import { LIMITS } from '@dogear/shared/contracts';
import { eventually, newUser, request, useCluster, useDogear } from '@dogear/shared/testing';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';

const dogear = useDogear();
const IMPORTS = '/api/bookmarks/imports';

const link = (url, title = '', attributes = '') => `<DT><A HREF="${url}" ${attributes}>${title}</A>\n`;
const folder = (name, inside) => `<DT><H3>${name}</H3>\n<DL><p>\n${inside}</DL><p>\n`;
const manyLinks = (count, site = 'site') =>
  Array.from({ length: count }, (_, index) => link(`https://${site}.test/${index}`)).join('');
const zipOfLinks = (count) =>
  zipSync(Object.fromEntries(['a', 'b', 'c', 'd'].map((site) => [site, Buffer.from(manyLinks(count / 4, site))])));
const countOf = async (user) => (await user.request('GET', '/api/bookmarks/count')).json.count;

const reportOf = async (user, id) => (await user.request('GET', `${IMPORTS}/${id}`)).json;
const libraryOf = async (user) => (await user.request('GET', '/api/bookmarks?sort=oldest')).json;

async function ended(user, id) {
  await eventually(async () => (await reportOf(user, id)).status !== 'running', { timeout: 45_000 });
  return reportOf(user, id);
}

async function importFile(user, file, query = '') {
  const started = await user.request('POST', IMPORTS + query, file);
  expect(started).toMatchObject({ status: 202, json: { status: 'running' } });
  expect(started.headers.get('location')).toBe(`${IMPORTS}/${started.json.id}`);
  return ended(user, started.json.id);
}

it('imports a file, reports on every link, and changes nothing the second time', async () => {
  const user = await newUser(dogear);
  const file =
    folder('Dev', link('https://a.test/', 'A', 'ADD_DATE="1500000000" TAGS="x"')) +
    link('place:sort=8') +
    link('https://A.test?utm_source=feed', 'Again', 'ADD_DATE="1400000000" TAGS="X,y"') +
    link('https://b.test/');

  expect(await importFile(user, file, '?name=old.html')).toMatchObject({
    name: 'old.html',
    status: 'done',
    format: 'netscape',
    progress: 1,
    total: 4,
    created: 2,
    merged: 1,
    skipped: 1,
    problems: [{ place: 'line 5', url: 'place:sort=8', message: expect.stringContaining('place:') }],
  });
  const library = await libraryOf(user);
  expect(library).toMatchObject([
    { url: 'https://a.test/', title: 'A', tags: ['x', 'y'], folder: ['Dev'], created_at: '2014-05-13T16:53:20.000Z' },
    { url: 'https://b.test/' },
  ]);

  expect(await importFile(user, file)).toMatchObject({ created: 0, merged: 3, skipped: 1 });
  expect(await libraryOf(user)).toEqual(library);
});

it('fills in what is empty, overwrites nothing, and brings a link back from the trash', async () => {
  const user = await newUser(dogear);
  await user.request('POST', '/api/bookmarks', { url: 'https://a.test', title: 'Mine', rating: 0 });
  const trashed = (await user.request('POST', '/api/bookmarks', { url: 'https://b.test', notes: 'Kept' })).json;
  await user.request('DELETE', `/api/bookmarks/${trashed.id}`);

  const first = link('https://a.test/', 'Theirs', 'ADD_DATE="1000" DATA-RATING="9" TOREAD="1"');
  expect(await importFile(user, `${first}<DD>About\n${link('https://b.test', 'B')}`)).toMatchObject({
    created: 1,
    merged: 1,
  });
  expect(await libraryOf(user)).toMatchObject([
    { url: 'https://a.test', title: 'Mine', rating: 0, description: 'About', unread: false },
    { id: trashed.id, title: 'B', notes: 'Kept', deleted_at: null },
  ]);
});

it('writes an imported tag as the library spells it, and finds it so', async () => {
  const user = await newUser(dogear);
  await user.request('POST', '/api/bookmarks', { url: 'https://a.test', tags: ['Rust'] });
  await importFile(user, link('https://b.test', '', 'TAGS="RUST,New"') + link('https://c.test', '', 'TAGS="new"'));

  expect((await libraryOf(user)).map(({ tags }) => tags)).toEqual([['Rust'], ['Rust', 'New'], ['New']]);
  expect((await user.request('GET', '/api/bookmarks/count?q=%23rust')).json).toEqual({ count: 2 });
});

it('takes a form, and shows an import only to its owner', async () => {
  const [user, other] = await Promise.all([newUser(dogear), newUser(dogear)]);
  const form = new FormData();
  form.set('comment', 'ignored');
  form.set('file', new File([link('https://a.test')], 'Lesezeichen ü.html'));
  const report = await importFile(user, form);

  expect(report).toMatchObject({ name: 'Lesezeichen ü.html', created: 1 });
  expect((await user.request('GET', IMPORTS)).json).toEqual([report]);
  expect((await other.request('GET', IMPORTS)).json).toEqual([]);
  expect((await other.request('GET', `${IMPORTS}/${report.id}`)).status).toBe(404);
  expect((await request(dogear, 'POST', IMPORTS, form)).status).toBe(401);
});

it('refuses what is no bookmark file, naming the cause', async () => {
  const user = await newUser(dogear);
  const cutForm = `--b\r\nContent-Disposition: form-data; name="file"\r\n\r\n${link('https://a.test')}`;
  const formType = { 'content-type': 'multipart/form-data; boundary=b' };
  const otherField = new FormData();
  otherField.set('upload', new File(['x'], 'x'));

  for (const [body, headers, status, cause] of [
    [undefined, {}, 422, 'empty'],
    [`%PDF-${'x'.repeat(3_000_000)}`, { 'content-type': 'application/json' }, 422, 'PDF'],
    [otherField, {}, 422, '"file"'],
    [cutForm, formType, 400, 'cut off'],
    ['junk', formType, 400, 'form'],
  ]) {
    const answer = await user.request('POST', IMPORTS, body, headers);
    expect(answer).toMatchObject({ status, json: { detail: expect.stringContaining(cause) } });
  }
  expect((await user.request('GET', IMPORTS)).json).toEqual([]);
});

it('refuses a file over the limit before any of it is sent', async () => {
  const { token } = await newUser(dogear);
  const headers = { authorization: `Bearer ${token}`, 'content-length': LIMITS.importBytes + 1 };
  const upload = http.request(dogear.url + IMPORTS, { method: 'POST', headers });
  upload.flushHeaders();
  const [answer] = await once(upload, 'response');
  upload.destroy();
  expect(answer.statusCode).toBe(413);
});

it.each([
  ['stop', 'file', manyLinks],
  ['kill', 'file', manyLinks],
  ['kill', 'zip', zipOfLinks],
])('finishes after a %s the import of a %s, with nothing doubled', async (end, _kind, makeFile) => {
  const user = await newUser(dogear);
  const count = 5_000;
  const { id } = (await user.request('POST', IMPORTS, makeFile(count))).json;
  await eventually(async () => (await reportOf(user, id)).created > 0, { interval: 5 });
  await dogear[end]();
  await dogear.restart();

  expect(await ended(user, id)).toMatchObject({ status: 'done', total: count, created: count, merged: 0 });
  expect((await user.request('GET', '/api/bookmarks/count')).json).toEqual({ count });
});

describe('with two instances', () => {
  const cluster = useCluster({ instances: { bookmarks: 2, web: 2 } });

  it('finishes on one the import of another that was killed', async () => {
    const user = await newUser(cluster);
    const { id } = (await user.request('POST', IMPORTS, zipOfLinks(6_000))).json;
    await eventually(async () => (await reportOf(user, id)).created > 0, { interval: 5 });
    await cluster.bookmarks[0].kill();

    const headers = { authorization: `Bearer ${user.token}` };
    const elsewhere = { request: (method, path) => request(cluster.web[1], method, path, undefined, headers) };
    expect(await ended(elsewhere, id)).toMatchObject({ status: 'done', total: 6_000, created: 6_000, merged: 0 });
    expect(await countOf(elsewhere)).toBe(6_000);
  });
});

it('imports packed files, and names the member that a problem is in', async () => {
  const user = await newUser(dogear);
  const zip = zipSync({
    'old/a.html': Buffer.from(link('https://a.test') + link('place:x')),
    'b.gz': gzipSync(manyLinks(2)),
  });
  expect(await importFile(user, zip, '?fetch=false')).toMatchObject({
    created: 3,
    problems: [{ place: 'old/a.html, line 2' }],
  });
  expect(await importFile(user, gzipSync(manyLinks(3)))).toMatchObject({ created: 1, merged: 2, problems: [] });
});

it('undoes an import, leaving alone what it merged into and what came later', async () => {
  const [user, other] = await Promise.all([newUser(dogear), newUser(dogear)]);
  await user.request('POST', '/api/bookmarks', { url: 'https://site.test/7' });
  const { id, undone_at } = await importFile(user, manyLinks(1_200));
  await importFile(user, link('https://later.test'));

  expect(undone_at).toBeNull();
  expect((await other.request('DELETE', `${IMPORTS}/${id}`)).status).toBe(404);
  expect(await user.client.imports.undo(id)).toEqual({ count: 1_199 });
  expect((await libraryOf(user)).map(({ url }) => url)).toEqual(['https://site.test/7', 'https://later.test']);
  expect(await reportOf(user, id)).toMatchObject({ status: 'done', undone_at: expect.any(String) });
  expect(await user.client.imports.undo(id)).toEqual({ count: 0 });
  expect(await importFile(user, manyLinks(1_200))).toMatchObject({ created: 1_199, merged: 1 });
});

it('stops a running import that is undone', async () => {
  const user = await newUser(dogear);
  const { id } = (await user.request('POST', IMPORTS, manyLinks(50_000))).json;
  await eventually(async () => (await reportOf(user, id)).created > 0, { interval: 5 });
  const { count } = await user.client.imports.undo(id);

  expect(count).toBeLessThan(50_000);
  expect(await reportOf(user, id)).toMatchObject({ status: 'done', total: count, created: count });
  expect(await countOf(user)).toBe(0);
});

it('exports a file from which another account gets the same library', async () => {
  const [user, other] = await Promise.all([newUser(dogear), newUser(dogear)]);
  const rich = {
    title: '<b> & "c"',
    description: 'One\n  two',
    notes: 'Mine',
    tags: ['a, b'],
    rating: 0,
    archived: true,
  };
  const folders = [['Dev', 'Rust'], ['Dev tools'], [], ['Dev'], ['Dev', 'Rust'], ['Dev!']];
  for (const [index, path] of folders.entries()) {
    const created_at = `2020-01-0${index + 1}T00:00:00.123Z`;
    await user.request('POST', '/api/bookmarks', {
      url: `https://a.test/?n=${index}&copy=1`,
      folder: path,
      created_at,
      ...rich,
    });
  }
  const trashed = (await user.request('POST', '/api/bookmarks', { url: 'https://trashed.test' })).json;
  await user.request('DELETE', `/api/bookmarks/${trashed.id}`);

  const exported = await user.request('GET', '/api/bookmarks/export.html');
  expect(exported.headers.get('content-disposition')).toMatch(/^attachment; filename=".+\.html"$/);
  expect(exported.text.match(/(?<=<H3>).*(?=<\/H3>)/g).toSorted()).toEqual(['Dev', 'Dev tools', 'Dev!', 'Rust']);

  await importFile(other, exported.text);
  const anonymous = (library) => library.map((each) => ({ ...each, id: '', profile_id: '', updated_at: '' }));
  expect(anonymous(await libraryOf(other))).toEqual(anonymous(await libraryOf(user)));
});

it('exports a library of many pages whole', async () => {
  const user = await newUser(dogear);
  await importFile(user, folder('Many', manyLinks(2_345)));
  const { text } = await user.request('GET', '/api/bookmarks/export.html');
  expect(new Set(text.match(/HREF="[^"]+"/g)).size).toBe(2_345);
  expect(text.match(/<DT>/g)).toHaveLength(2_346);
});
