import { SCOPES } from '@dogear/shared/contracts';
import { eventually, newUser, request, signIn, useCluster } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';
import { allowApp, systemToken } from './testing/grants.ts';

const cluster = useCluster({ instances: { auth: 2, profiles: 2, bookmarks: 2 }, env: { DOGEAR_LOG_LEVEL: 'debug' } });
const PATHS = { auth: '/auth/token', profiles: '/profiles/me', bookmarks: '/bookmarks' };
const NEW_PASSWORD = 'a password that replaces another';
const secrets = [NEW_PASSWORD];
let admin;

beforeAll(async () => {
  admin = await newUser(cluster);
});

const statusesOf = (token) =>
  Promise.all(
    Object.entries(PATHS).flatMap(([name, path]) =>
      cluster[name].map(
        async (each) => (await request(each, 'GET', path, undefined, { authorization: `Bearer ${token}` })).status,
      ),
    ),
  );

const form = (endpoint, fields) => request(cluster, 'POST', `/api/auth/oauth/${endpoint}`, new URLSearchParams(fields));
const idOf = async (user) => (await user.client.auth.tokenInfo()).account_id;
const session = (user) => signIn(cluster, user);
const app = (user) => allowApp(cluster, user);
const apiToken = (user) => user.client.apiTokens.create({ name: 'Script', scope: SCOPES.join(' ') });
const refresh = (refresh_token) => form('token', { grant_type: 'refresh_token', client_id: 'dogear', refresh_token });

async function resetPassword(user) {
  const { token } = await admin.client.admin.createResetLink(await idOf(user));
  secrets.push(token);
  return request(cluster, 'POST', '/api/auth/password-resets', { token, password: NEW_PASSWORD });
}

async function reuseRefreshToken(_user, { refreshToken }) {
  await refresh((await refresh(refreshToken)).json.refresh_token);
  await refresh(refreshToken);
}

async function endSession(user, { client }) {
  await user.client.sessions.end((await client.sessions.list()).find(({ current }) => current).id);
}

it.each([
  ['signing out', session, (_user, { client }) => client.auth.signOut()],
  ['ending a session', session, endSession],
  ['ending the other sessions', session, (user) => user.request('DELETE', '/api/auth/sessions')],
  ['reusing a refresh token', session, reuseRefreshToken],
  [
    'a new password',
    session,
    (user) =>
      user.request('PATCH', '/api/auth/accounts/me', { current_password: user.password, password: NEW_PASSWORD }),
  ],
  ['a password reset', session, resetPassword],
  ['revoking an API token', apiToken, (user, { id }) => user.client.apiTokens.revoke(id)],
  ['removing an app', app, (user, { clientId }) => user.client.apps.remove(clientId)],
  [
    "an app's own revocation",
    app,
    (_user, { clientId, refreshToken }) => form('revoke', { client_id: clientId, token: refreshToken }),
  ],
  [
    'disabling the account',
    apiToken,
    async (user) => admin.client.admin.updateAccount(await idOf(user), { disabled: true }),
  ],
  [
    'deleting the account',
    apiToken,
    (user) => user.request('DELETE', '/api/auth/accounts/me', { current_password: user.password }),
  ],
  ['deletion by an admin', app, async (user) => admin.client.admin.deleteAccount(await idOf(user))],
])('after %s, every instance refuses the token at once', async (_name, grant, revoke) => {
  const user = await newUser(cluster);
  const granted = await grant(user);
  secrets.push(user.password, user.token, granted.token, granted.refreshToken, granted.code, granted.verifier);
  expect(await statusesOf(granted.token)).toEqual(Array(6).fill(200));

  // The token stays in use meanwhile, so that leases are as fresh as they can be.
  const revoked = Promise.resolve(revoke(user, granted)).then(() => statusesOf(granted.token));
  while (Array.isArray(await Promise.race([statusesOf(granted.token), revoked.then(() => 'done')]))) continue;
  expect(await revoked).toEqual(Array(6).fill(401));
});

it('logs no password or token, also when they are sent the wrong way', async () => {
  const user = await newUser(cluster);
  const { token } = await apiToken(user);
  const basic = Buffer.from(`${user.username}:${user.password}`).toString('base64');
  const { DOGEAR_SERVICE_SECRET } = cluster.auth[0].env;
  secrets.push(user.password, token, basic, DOGEAR_SERVICE_SECRET, await systemToken(cluster, DOGEAR_SERVICE_SECRET));

  await request(cluster, 'POST', '/api/auth/token', { username: user.password, password: user.password });
  await request(cluster, 'POST', '/api/auth/token', `{"password": "${user.password}`, {
    'content-type': 'application/json',
  });
  await request(cluster, 'GET', `/api/bookmarks/${token}?access_token=${token}`, undefined, {
    authorization: `Basic ${basic}`,
  });
  await cluster.auth[0].kill();
  for (const path of Object.values(PATHS)) {
    expect((await user.request('GET', `/api${path}?token=${token}`)).status).toBeGreaterThan(500);
  }

  const logs = () =>
    [...Object.keys(PATHS), 'web'].flatMap((name) => cluster[name].map((each) => each.logs())).join('');
  await eventually(() => logs().includes('"route":"/auth/api-tokens"') && logs().includes('upstream_unavailable'));
  const logged = logs();
  expect(secrets.filter((secret) => secret && logged.includes(secret))).toEqual([]);
  expect(logged).not.toMatch(/eyJ[\w-]+\.eyJ/);
});
