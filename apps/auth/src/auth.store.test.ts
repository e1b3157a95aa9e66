import { request } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { SESSIONS } from './sessions/sessions.store.ts';
import { inProcess, travel } from './testing/in-process.ts';

// These run auth in this process, where they can move its clock and read its database.

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const demoAccount = { username: 'test', password: 'test' };

const storedSessions = async (open) => (await open()).collection(SESSIONS).find({});

const signIn = (auth, login = demoAccount, headers?) => request(auth, 'POST', '/auth/token', login, headers);
const check = (auth, { access_token }) =>
  request(auth, 'GET', '/auth/token', undefined, { authorization: `Bearer ${access_token}` });
const refresh = (auth, { refresh_token }) =>
  request(auth, 'POST', '/auth/oauth/token', { grant_type: 'refresh_token', client_id: 'dogear', refresh_token });

it('lets an access token expire, and a session only when it goes unused', async () => {
  const { start, open } = await inProcess();
  const auth = await start({ demoAccount });
  let { json: tokens } = await signIn(auth);
  travel(16 * MINUTE);
  expect((await check(auth, tokens)).status).toBe(401);

  for (const days of [89, 89]) {
    travel(days * DAY);
    tokens = (await refresh(auth, tokens)).json;
    expect((await check(auth, tokens)).status).toBe(200);
  }
  travel(91 * DAY);
  expect((await refresh(auth, tokens)).json.error).toBe('invalid_grant');

  await signIn(auth);
  await auth.close();
  expect(await storedSessions(open)).toHaveLength(2);
  await (await start()).close();
  expect(await storedSessions(open)).toHaveLength(1);
});

it('ends the session when the token just replaced comes back after its grace', async () => {
  const auth = await (await inProcess()).start({ demoAccount });
  const { json: first } = await signIn(auth);
  const { json: second } = await refresh(auth, first);
  travel(MINUTE);
  expect((await refresh(auth, first)).json.error).toBe('invalid_grant');
  expect((await check(auth, second)).status).toBe(401);
});

it('stores no secret part of a refresh token', async () => {
  const { start, open } = await inProcess();
  const auth = await start({ demoAccount });
  const [family, , proof] = (await signIn(auth)).json.refresh_token.split('.');
  await auth.close();
  const sessions = await storedSessions(open);
  expect(sessions).toHaveLength(1);
  for (const part of [family, proof]) expect(JSON.stringify(sessions)).not.toContain(part);
});

it('agrees on one signing key when two instances start at once', async () => {
  const { start } = await inProcess();
  const [one, two] = await Promise.all([start(), start()]);
  const login = { username: 'ada', password: 'a long password' };
  await request(one, 'POST', '/auth/accounts', login);
  expect((await check(two, (await signIn(one, login)).json)).status).toBe(200);
});

it('names the cookie after the installation, and marks it Secure behind https', async () => {
  const forwarded = { 'x-forwarded-proto': 'https', 'x-forwarded-prefix': '/sub/api' };
  const cookieOfNewInstallation = async () => {
    const auth = await (await inProcess()).start({ demoAccount });
    return (await signIn(auth, { ...demoAccount, cookie: true }, forwarded)).headers.get('set-cookie');
  };
  const [one, two] = [await cookieOfNewInstallation(), await cookieOfNewInstallation()];
  expect(one).toContain('Path=/sub/api/auth; HttpOnly; Secure');
  expect(one.split('=')[0]).not.toBe(two.split('=')[0]);
});
