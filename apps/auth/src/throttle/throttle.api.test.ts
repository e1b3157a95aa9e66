import { newUser, request, useCluster } from '@dogear/shared/testing';
import { expect, it } from 'vitest';

const cluster = useCluster({ instances: { auth: 2, web: 2, profiles: 0, bookmarks: 0 } });
const times = (n, attempt) => Promise.all(Array.from({ length: n }, (_, index) => attempt(index)));
const tally = (answers) => answers.reduce((sum, { status }) => ({ ...sum, [status]: (sum[status] ?? 0) + 1 }), {});
const guess = ({ username }) => ({ username, password: 'a wrong guess' });

const signIn = (url, { username, password }, forwardedFor) =>
  request({ url }, 'POST', '', { username, password }, { 'x-forwarded-for': forwardedFor });

/** As web passes on a sign-in from `address`. */
const from = (address, login, instance = 0) => signIn(`${cluster.auth[instance % 2].url}/auth/token`, login, address);

it('allows ten guesses of a burst across two instances, whether or not the account exists', async () => {
  for (const target of [await newUser(cluster), { username: 'nobody', password: 'a long password' }]) {
    const spelled = (n) => ({ username: n % 3 ? target.username : target.username.toUpperCase() });
    expect(tally(await times(30, (n) => from('192.0.2.1', guess(spelled(n)), n)))).toEqual({ 401: 10, 429: 20 });
    const { status, headers } = await from('192.0.2.1', target);
    expect(status).toBe(429);
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
    expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(900);
  }
});

it('lets the owner in from elsewhere, and others in from the same address', async () => {
  const [ada, ben] = await times(2, () => newUser(cluster));
  await times(12, () => from('192.0.2.2', guess(ada)));
  expect((await from('192.0.2.3', ada)).status).toBe(201);
  expect((await from('192.0.2.2', ben)).status).toBe(201);
  expect((await from('192.0.2.2', ada)).status).toBe(429);
});

it('counts no right password, and forgets the typing errors before one', async () => {
  const ada = await newUser(cluster);
  expect(tally(await times(20, (n) => from('192.0.2.4', ada, n)))).toEqual({ 201: 20 });
  for (let round = 0; round < 2; round++) {
    expect(tally(await times(9, () => from('192.0.2.4', guess(ada))))).toEqual({ 401: 9 });
    expect((await from('192.0.2.4', ada)).status).toBe(201);
  }
});

it('stops one address that tries many names', async () => {
  const ada = await newUser(cluster);
  const spray = (start) => times(55, (n) => from('192.0.2.5', guess({ username: `name${start + n}` }), n));
  const before = await spray(0);
  expect((await from('192.0.2.5', ada)).status).toBe(201);
  expect(tally([...before, ...(await spray(55))])).toEqual({ 401: 100, 429: 10 });
}, 60_000);

it.each([
  [(n) => `2001:db8:0:1::${n}`, '2001:db8:0:2::1'],
  [(n) => ['192.0.2.6', '::ffff:192.0.2.6', `192.0.2.6:${5000 + n}`][n % 3], '::ffff:192.0.2.7'],
])('takes the spellings of one network as one (%#)', async (spelling, neighbour) => {
  const ada = await newUser(cluster);
  expect(tally(await times(12, (n) => from(spelling(n), guess(ada))))).toEqual({ 401: 10, 429: 2 });
  expect((await from(neighbour, ada)).status).toBe(201);
});

it('believes X-Forwarded-For only from a trusted proxy', async () => {
  const ada = await newUser(cluster);
  const via = (web, login, address) => signIn(`${cluster.web[web].url}/api/auth/token`, login, address);
  expect(tally(await times(12, (n) => via(0, guess(ada), `198.51.100.${n}`)))).toEqual({ 401: 10, 429: 2 });

  await cluster.web[1].restart({ DOGEAR_TRUST_PROXY: '127.0.0.1' });
  const claimed = (n) => `198.51.100.${n}, 203.0.113.1`;
  expect(tally(await times(12, (n) => via(1, guess(ada), claimed(n))))).toEqual({ 401: 10, 429: 2 });
  expect((await via(1, ada, '203.0.113.2')).status).toBe(201);
});

it('counts a wrong current password with the wrong sign-ins', async () => {
  const ada = await newUser(cluster);
  const confirm = (n) => ada.request(n % 2 ? 'PATCH' : 'DELETE', '/api/auth/accounts/me', { current_password: 'no' });
  expect(tally(await times(12, confirm))).toEqual({ 403: 10, 429: 2 });
  expect((await from('127.0.0.1', ada)).status).toBe(429);
});
