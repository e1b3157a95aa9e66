import { DogearClient } from '@dogear/shared/client';
import {
  articlePage,
  eventually,
  FETCH_LOOPBACK,
  newUser,
  request,
  signIn,
  startCluster,
  startReplicaSet,
  storedRows,
  useMockSite,
} from '@dogear/shared/testing';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { PATIENTLY } from './support/settings.ts';

const site = useMockSite({ '*': articlePage('Owls', ['Owls hunt at night, and fly without a sound. '.repeat(20)]) });
let replicas;
let cluster;

beforeAll(async () => {
  replicas = await startReplicaSet();
  vi.stubEnv('DOGEAR_TEST_MONGODB_URI', replicas.uri);
  const instances = { auth: 2, profiles: 2, bookmarks: 2, web: 2 };
  cluster = await startCluster({ engine: 'mongodb', instances, env: FETCH_LOOPBACK });
});

afterAll(async () => {
  await cluster?.dispose();
  await replicas?.dispose();
});

/** The two webs lead to two chains that share nothing but the database. */
const clientsOf = ({ token }) => cluster.web.map(({ url }) => new DogearClient({ baseUrl: url, token }));
const statusAt = async (web, { token }) =>
  (await request(web, 'GET', '/api/bookmarks', undefined, { authorization: `Bearer ${token}` })).status;

it('fetches each page once, and shows each write at once on the other side', async () => {
  const clients = clientsOf(await newUser(cluster));
  const paths = ['/once/0', '/once/1', '/once/2', '/once/3'];
  for (const [n, path] of paths.entries()) {
    await clients[n % 2].bookmarks.create({ url: site.url(path), tags: ['owls'] });
    expect(await clients[1 - (n % 2)].bookmarks.count('#owls')).toBe(n + 1);
  }
  await eventually(
    async () => (await clients[0].bookmarks.list()).items.every(({ page }) => page.status === 'ok'),
    PATIENTLY,
  );
  const fetched = site.requests.map(({ path }) => path).filter((path) => path.startsWith('/once/'));
  expect(fetched.toSorted()).toEqual(paths);
});

it('saves a link once when both sides are given it together', async () => {
  const clients = clientsOf(await newUser(cluster));
  const saves = [...clients, ...clients].map(({ bookmarks }) => bookmarks.create({ url: site.url('/raced') }));
  const outcomes = (await Promise.allSettled(saves)).map(({ reason }) => reason?.status ?? 201);
  expect(outcomes.toSorted((a, b) => a - b)).toEqual([201, 409, 409, 409]);
});

it('carries events and a sign-out across instances', async () => {
  const user = await newUser(cluster);
  const elsewhere = await signIn(cluster, user);
  const [here, there] = clientsOf(user);
  const over = new AbortController();
  onTestFinished(() => over.abort());
  const events = there.changes.events({ signal: over.signal });
  await events.next();
  const { id } = await here.bookmarks.create({ url: site.url('/news') });
  expect((await events.next()).value.notice).toEqual({ ids: [id] });

  expect(await statusAt(cluster.web[1], user)).toBe(200);
  await here.auth.signOut();
  expect(await statusAt(cluster.web[1], user)).toBe(401);
  const secret = await elsewhere.client.bookmarks.create({ url: site.url('/secret') });
  for await (const { notice } of events) expect(notice.ids).not.toContain(secret.id);
});

it('neither acknowledges nor shows a write that only the primary has', async () => {
  const user = await newUser(cluster);
  const ask = (web, method, path, body) =>
    request(cluster.web[web], method, path, body, { authorization: `Bearer ${user.token}` });
  await ask(0, 'PATCH', '/api/profiles/me', { first_name: 'Durable' });
  const primary = await replicas.primary();

  const resume = await replicas.pauseReplication();
  onTestFinished(resume);
  let acknowledged = 0;
  const writes = [
    ask(0, 'PATCH', '/api/profiles/me', { first_name: 'Doomed' }),
    // Not a page, so that no job writes to this library.
    ask(0, 'POST', '/api/bookmarks', { url: 'notes:doomed', tags: ['Doomed'] }),
  ].map((write) => write.then(({ status }) => (acknowledged += Number(status < 300))));
  await eventually(async () => {
    const rows = await storedRows(cluster.bookmarks[0].env);
    return [rows.profiles_profiles, rows.bookmarks_heads].every((some) => some?.join().includes('Doomed'));
  }, PATIENTLY);

  const reads = ['/api/bookmarks', '/api/bookmarks/tags', '/api/bookmarks/changes'].map((path) => ask(1, 'GET', path));
  expect((await ask(1, 'GET', '/api/profiles/me')).json.first_name).toBe('Durable');
  // A reader of the library waits for the commit's fate, and is refused when that takes too long.
  for (const { status, text } of await Promise.all(reads)) {
    expect([200, 503]).toContain(status);
    expect(text).not.toContain('Doomed');
  }
  expect(acknowledged).toBe(0);

  // With its writer dead too, nobody repeats the save, and the next primary has never heard of it.
  await Promise.all([cluster.bookmarks[0].kill(), primary.kill()]);
  await resume();
  await Promise.all([...writes, replicas.elect()]);
  await Promise.all([primary.restart(), cluster.bookmarks[0].restart()]);
  await eventually(async () => {
    const { status } = await ask(1, 'POST', '/api/bookmarks', { url: 'notes:later', tags: ['later'] });
    return status === 201 || status === 409;
  }, PATIENTLY);
  for (const web of [0, 1]) {
    expect((await ask(web, 'GET', '/api/bookmarks')).json.map(({ url }) => url)).toEqual(['notes:later']);
    expect((await ask(web, 'GET', '/api/bookmarks/tags')).json).toEqual([{ name: 'later', count: 1 }]);
  }
});
