import { EXPORT_TYPES } from '@dogear/shared/contracts';
import { eventually, newUser, request, useCluster, useDogear } from '@dogear/shared/testing';
import { beforeAll, describe, expect, it } from 'vitest';

const dogear = useDogear();
const EXPORT = '/api/bookmarks/export';
const FORMATS = Object.keys(EXPORT_TYPES);
const sitesIn = ({ text }) => (text.match(/\w+(?=\.test)/g) ?? []).toSorted();

let user;
const ids = {};
beforeAll(async () => {
  user = await newUser(dogear);
  for (const [name, fields] of Object.entries({
    a: { tags: ['x'], folder: ['F'] },
    b: { tags: ['x'] },
    c: {},
    d: {},
  })) {
    ids[name] = (await user.client.bookmarks.create({ url: `https://${name}.test`, ...fields })).id;
  }
  await user.client.bookmarks.trash(ids.d);
});

it.each(Object.entries(EXPORT_TYPES))('exports everything, a search or a selection as %s', async (format, accept) => {
  const all = await user.request('GET', `${EXPORT}.${format}`, undefined, { accept: 'image/png' });
  expect(all.headers.get('content-type')).toBe(`${accept}; charset=utf-8`);
  expect(all.headers.get('content-disposition')).toMatch(new RegExp(`^attachment; filename=".+\\.${format}"$`));
  expect(sitesIn(all)).toEqual(['a', 'b', 'c']);
  const negotiated = await user.request('GET', EXPORT, undefined, { accept });
  expect(negotiated.text).toBe(all.text);
  expect(negotiated.headers.get('vary')).toMatch(/Accept(?!-)/);
  expect(sitesIn(await user.request('GET', `${EXPORT}.${format}?q=%23x`))).toEqual(['a', 'b']);

  const selection = { ids: [ids.c, ids.a, ids.c] };
  expect(sitesIn(await user.request('POST', EXPORT, selection, { accept }))).toEqual(['a', 'c']);
  const stranger = await newUser(dogear);
  expect(await stranger.request('POST', EXPORT, selection, { accept })).toMatchObject({
    status: 200,
    text: expect.not.stringContaining('.test'),
  });
  expect((await request(dogear, 'GET', `${EXPORT}.${format}`)).status).toBe(401);
});

it('gives bookmarks as the API shows them, in JSON unless asked otherwise', async () => {
  const { json: listed } = await user.request('GET', '/api/bookmarks?sort=oldest');
  expect((await user.request('GET', EXPORT)).json).toEqual(listed);
  const lines = (await user.request('GET', `${EXPORT}.ndjson`)).text;
  expect(lines).toBe(listed.map((each) => `${JSON.stringify(each)}\n`).join(''));
  expect((await user.request('GET', `${EXPORT}?q=nothing`)).json).toEqual([]);
  expect((await user.request('GET', EXPORT, undefined, { accept: 'image/png' })).status).toBe(406);
  expect((await user.request('GET', `${EXPORT}.csv?q=${'x'.repeat(2001)}`)).status).toBe(400);
});

it('exports a library of many batches whole', async () => {
  const many = await newUser(dogear);
  const links = Array.from({ length: 1_234 }, (_, index) => `<DT><A HREF="https://s${index}.test">x</A>\n`);
  const { id } = await many.client.imports.start(
    `${links.slice(600).join('')}<DT><H3>F</H3><DL>${links.join('')}</DL>`,
  );
  await eventually(async () => (await many.client.imports.get(id)).status === 'done');
  for (const format of FORMATS) {
    const sites = sitesIn(await many.request('GET', `${EXPORT}.${format}`));
    expect([sites.length, new Set(sites).size]).toEqual([1_234, 1_234]);
  }
});

describe('through the proxy', () => {
  const cluster = useCluster();

  it('breaks off an export whose service dies', async () => {
    const { client, token } = await newUser(cluster);
    // JSON spells each of these in six bytes, which makes far more than the sockets on the way can hold.
    const notes = '\u0001'.repeat(100_000);
    for (let index = 0; index < 80; index++) await client.bookmarks.create({ url: `https://s${index}.test`, notes });
    const headers = { authorization: `Bearer ${token}`, 'accept-encoding': 'identity' };
    const response = await fetch(`${cluster.url}${EXPORT}.ndjson`, { headers });
    expect(response.status).toBe(200);
    await cluster.bookmarks[0].kill();
    await expect(response.text()).rejects.toThrow('terminated');
  });
});
