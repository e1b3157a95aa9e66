import assert from 'node:assert/strict';
import {
  articlePage,
  type Dogear,
  eventually,
  FETCH_LOOPBACK,
  newUser,
  request,
  signIn,
  startMockSite,
  storedRows,
  type TestUser,
} from '@dogear/shared/testing/harness';
import { allowApp } from '../../chain/testing/grants.ts';
import { clockAt } from './clock.ts';
import type { SampleNotes } from './sample-files.ts';

const LOGIN = { username: 'reader', password: 'the sample password' };
const IMPORTER = { username: 'importer', password: 'the other password' };
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const LONG_AGO_MS = 100 * 24 * 60 * 60_000;
const MINUTE = { timeout: 60_000, interval: 200 };
const SEARCHES = [
  'creme',
  '天气',
  '#"to read"',
  'folder:Dev/Rust',
  'site:example.org',
  'rating:>=7',
  'burrows',
  'is:trashed',
];

const untilStored = (dogear: Dogear, table: string): Promise<unknown> =>
  eventually(async () => assert.ok((await storedRows(dogear.env))[table]?.length, `${table} has no rows`), MINUTE);

async function purgeOne({ client }: TestUser): Promise<void> {
  const { id } = await client.bookmarks.create({ url: 'https://example.org/purged' });
  await client.bookmarks.trash(id);
  await client.bookmarks.purge(id);
}

/** The only time that fetching is on: the library holds no other link yet. */
async function fetchOne(dogear: Dogear): Promise<string> {
  const prose = Array.from({ length: 8 }, () => 'Puffins nest in burrows, and come back to the same one every spring.');
  const site = await startMockSite({
    '/puffins': articlePage('Puffins', prose),
    '/favicon.ico': { headers: { 'content-type': 'image/png' }, body: PNG },
  });
  try {
    await dogear.restart({ ...FETCH_LOOPBACK, NODE_OPTIONS: undefined });
    const { client } = await signIn(dogear, LOGIN);
    const { id } = await client.bookmarks.create({ url: site.url('/puffins') });
    await eventually(async () => assert.ok((await client.bookmarks.get(id)).page.icon), MINUTE);
    site.routes['/puffins'] = articlePage('Puffins', [...prose, 'They spend the winter far out at sea.']);
    await client.pages.fetchAgain(id);
    await eventually(async () => assert.match((await client.pages.copy(id)).text, /winter/), MINUTE);
    await dogear.restart({ DOGEAR_FETCH: 'off' });
    return id;
  } finally {
    await site.dispose();
  }
}

/** Returns the id of an undo. */
async function fillLibrary(dogear: Dogear, user: TestUser): Promise<string> {
  const { bookmarks, imports, searches, tags } = user.client;
  const { id } = await bookmarks.create({ url: 'https://example.org/crème', title: 'Crème brûlée 🍮', rating: 8 });
  // Enough commits for the summary to be stored as a snapshot.
  for (let n = 0; n < 500; n++) await user.request('PATCH', `/api/bookmarks/${id}`, { unread: n % 2 === 1 });
  await untilStored(dogear, 'bookmarks_snapshots');

  await bookmarks.create({ url: 'https://example.com/weather', title: '今日天气预报', notes: 'a\0b', archived: true });
  await bookmarks.create({ url: 'https://example.net/book', tags: ['to read', 'Rust'], folder: ['Dev', 'Rust'] });
  await bookmarks.trash((await bookmarks.create({ url: 'https://example.org/trashed' })).id);
  await purgeOne(user);
  await user.request('POST', '/linkding/api/tags/', { name: 'unused' });
  // The second import meets what the first made.
  for (const file of ['https://example.org/imported', 'https://example.org/imported\nhttps://example.org/later']) {
    const started = await imports.start(file);
    await eventually(async () => (await imports.get(started.id)).status === 'done', MINUTE);
  }
  await searches.share((await searches.create({ name: 'Paused', q: '#rust' })).id);
  await tags.rename('Rust', 'to read');
  await bookmarks.create({ url: 'https://example.net/crab', tags: ['Rust'] });
  return (await bookmarks.bulk({ ids: [id], add_tags: ['undo me'] })).undo_id ?? '';
}

async function recordAnswers(user: TestUser, paths: string[]): Promise<Record<string, unknown>> {
  const answers: Record<string, unknown> = {};
  for (const path of paths) {
    const { status, json, text } = await user.request('GET', path);
    assert.ok(status === 200 && text !== '[]', `${path} answered ${status} ${text}`);
    // The next Dogear has another port.
    answers[path] = JSON.parse(
      JSON.stringify(json, (_key, value: unknown) => (isOwnAddress(value) ? undefined : value)),
    );
  }
  return answers;
}

const isOwnAddress = (value: unknown): boolean =>
  typeof value === 'string' && /^http:\/\/127\.0\.0\.1:\d+\/(s\/|$)/.test(value);

async function deleteOne(dogear: Dogear): Promise<void> {
  const { client, password } = await newUser(dogear);
  await client.profiles.me();
  await client.auth.deleteAccount({ current_password: password });
}

/**
 * Uses every feature that stores something, and leaves the Dogear killed with work still to do, as an upgrade may find
 * it. A feature that stores something new gets a line here.
 */
export async function fillSample(dogear: Dogear): Promise<SampleNotes> {
  await dogear.restart(clockAt(Date.now() - LONG_AGO_MS));
  await purgeOne(await newUser(dogear, LOGIN));
  const fetched = await fetchOne(dogear);

  const user = await signIn(dogear, LOGIN);
  const { profiles, searches, apiTokens, admin } = user.client;
  await profiles.update({ first_name: 'Zoë', email: 'reader@example.org' });
  const undoId = await fillLibrary(dogear, user);
  const { share_url } = await searches.share((await searches.create({ name: 'Best', q: 'rating:>=7' })).id);
  const { token: apiToken } = await apiTokens.create({ name: 'Script', scope: 'bookmarks:read' });
  const { clientId, refreshToken } = await allowApp(dogear, user);
  const { token: invitation } = await admin.invite();
  await request(dogear, 'POST', '/api/auth/token', { username: 'nobody', password: 'a wrong password' });
  const answers = await recordAnswers(user, [
    '/api/profiles/me',
    ...['', '/tags', '/folders', '/counts', '/searches', '/imports', `/${fetched}/content`].map(
      (end) => `/api/bookmarks${end}`,
    ),
    ...SEARCHES.map((q) => `/api/bookmarks?q=${encodeURIComponent(q)}`),
    `${new URL(share_url ?? '').pathname}.json`,
  ]);

  await deleteOne(dogear);
  await untilStored(dogear, 'bookmarks_deletions');
  const importer = await newUser(dogear, IMPORTER);
  await importer.client.imports.start('https://example.org/one\nhttps://example.org/two');
  await dogear.kill();

  const madeAt = new Date().toISOString();
  return {
    madeAt,
    login: LOGIN,
    apiToken,
    refreshToken: user.refreshToken,
    app: { clientId, refreshToken },
    invitation,
    undoId,
    importer: IMPORTER,
    answers,
  };
}
