import { stat } from 'node:fs/promises';
import { DogearClient } from '@dogear/shared/client';
import { engine, eventually, newUser, request, runDogear, signIn } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { givenDogear, givenPath } from './testing/places.ts';

// Only the run on MongoDB has both engines.
const MOVES =
  engine === 'mongodb'
    ? [
        ['sqlite', 'mongodb'],
        ['mongodb', 'sqlite'],
      ]
    : [['sqlite', 'sqlite']];
const READS = [
  ...['otters', 'creme', '%23rust', 'is:trashed', 'site:list.test&sort=title'].map((q) => `bookmarks?q=${q}`),
  ...['export.json?copies=true', 'tags', 'folders', 'stats', 'imports'].map((path) => `bookmarks/${path}`),
  'profiles/me',
];

const get = async (user, path) => {
  const { status, json } = await user.request('GET', `/api/${path}`);
  expect(status, path).toBe(200);
  return json;
};
const list = (count, host) => Array.from({ length: count }, (_, n) => `https://${host}/${n}`).join('\n');
const startImport = async (user, file) => (await user.request('POST', '/api/bookmarks/imports', file)).json.id;
const imported = (user, id) =>
  eventually(async () => (await get(user, `bookmarks/imports/${id}`)).status === 'done', { timeout: 40_000 });

async function givenLibrary(user) {
  const article = { url: 'https://a.test/', title: 'River', is_archived: 0, content: '<p>Otters hold hands.</p>' };
  await imported(user, await startImport(user, JSON.stringify([article])));
  const listImport = await startImport(user, list(600, 'list.test'));
  await imported(user, listImport);
  const { bookmarks, searches } = user.client;
  await bookmarks.create({ url: 'b.test', title: 'Crème', notes: 'a\0b\n😀', tags: ['Rust'], folder: ['Dev'] });
  await bookmarks.trash((await bookmarks.create({ url: 'c.test' })).id);
  await user.request('PATCH', '/api/profiles/me', { first_name: 'Ada' });
  const { share_url } = await searches.share((await searches.create({ name: 'Rust', q: '#rust' })).id);
  return { listImport, share: `${new URL(share_url, 'http://any').pathname}.json` };
}

/** Saves, and passes one URL on from each new bookmark to the next, until it is told to stop. */
function keepWriting({ client, request: send }) {
  const acknowledged = [];
  const stopping = new AbortController();
  const done = (async () => {
    for (let n = 0; !stopping.signal.aborted; n++) {
      const { id } = await client.bookmarks.create({ url: 'https://busy.test/baton' });
      expect((await send('PATCH', `/api/bookmarks/${id}`, { url: `https://busy.test/${n}` })).status).toBe(200);
      acknowledged.push(expect.objectContaining({ id, url: `https://busy.test/${n}` }));
    }
  })();
  return { acknowledged, stop: () => (stopping.abort(), done) };
}

it.each(MOVES)('restores a backup of a busy %s into %s', { timeout: 180_000 }, async (from, to) => {
  const [source, target, path] = await Promise.all([givenDogear(from), givenDogear(to), givenPath()]);
  await target.stop();
  const [ada, ben] = [await newUser(source), await newUser(source)];
  const { listImport, share } = await givenLibrary(ada);
  const { token } = await ada.client.apiTokens.create({ name: 'Script', scope: 'bookmarks:read' });
  const before = await Promise.all(READS.map((read) => get(ada, read)));
  for (const found of before.slice(0, 5)) expect(found).not.toEqual([]);
  const { next } = await ada.client.changes.list({ limit: 1 });

  const writer = keepWriting(ben);
  await eventually(() => writer.acknowledged.length >= 5);
  const runningImport = await startImport(ben, list(5_000, 'late.test'));
  const owed = [...writer.acknowledged];
  expect(await runDogear(['backup', path], source.env)).toMatchObject({ code: 0, stdout: '' });
  await writer.stop();
  expect((await stat(path)).mode & 0o777).toBe(0o600);

  expect(await runDogear(['restore', path], target.env)).toMatchObject({ code: 0 });
  await target.restart();
  const [ada2, ben2] = [await signIn(target, ada), await signIn(target, ben)];
  expect(await Promise.all(READS.map((read) => get(ada2, read)))).toEqual(before);
  for (const bearer of [token, ada.token]) {
    const answer = await request(target, 'GET', '/api/bookmarks/count', undefined, {
      authorization: `Bearer ${bearer}`,
    });
    expect(answer.json).toEqual({ count: 602 });
  }
  expect((await request(target, 'GET', share)).text).toContain('Crème');

  await imported(ben2, runningImport);
  expect(await get(ben2, 'bookmarks/count?q=site:late.test')).toEqual({ count: 5_000 });
  const busy = await get(ben2, 'bookmarks/export.json?q=site:busy.test');
  const saved = busy.bookmarks ?? busy;
  expect(saved).toEqual(expect.arrayContaining(owed));
  expect(saved.filter(({ url }) => !/^https:\/\/busy\.test\/(\d+|baton)$/.test(url))).toEqual([]);
  expect(await get(ben2, 'bookmarks/count?q=site:busy.test')).toEqual({
    count: new Set(saved.map(({ url }) => url)).size,
  });

  const newcomer = await newUser(target);
  const first = await newcomer.client.bookmarks.create({ url: 'new.test' });
  expect(await get(newcomer, 'bookmarks/count')).toEqual({ count: 1 });
  expect(Number(first.id)).toBeGreaterThan(Math.max(...saved.map(({ id }) => Number(id))));

  // Once the library has again come as far as those positions, only the restore tells them apart.
  expect((await ada2.request('DELETE', `/api/bookmarks/imports/${listImport}`)).json).toEqual({ count: 600 });
  let id;
  for (let n = 0; n < 8; n++) ({ id } = await ada2.client.bookmarks.create({ url: `https://after.test/${n}` }));
  expect((await ada2.request('GET', `/api/bookmarks/changes?since=${next}`)).json.code).toBe('position_gone');
  const events = new DogearClient({ baseUrl: target.url, token }).changes.events({ lastEventId: '8' });
  await events.next();
  const { value: told } = await events.next();
  await events.return();
  expect(told.notice).toEqual({ many: true });
  const resumed = ada2.client.changes.events({ lastEventId: String(told.id - 1) });
  await resumed.next();
  expect((await resumed.next()).value).toEqual({ id: told.id, notice: { ids: [id] } });
  await resumed.return();
});
