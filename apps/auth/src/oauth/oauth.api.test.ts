import { newUser, request, storedRows, useDogear } from '@dogear/shared/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { discover, OutsideApp, REDIRECT } from './testing/outside-app.ts';

const dogear = useDogear();
const register = (metadata?, owner?) => OutsideApp.register(dogear.url, metadata, owner);
const refused = (promise, error) => expect(promise).rejects.toMatchObject({ error });
const ALONE = { grant_types: ['client_credentials'], redirect_uris: [], scope: 'bookmarks:read' };
let user;
let app;

beforeAll(async () => {
  user = await newUser(dogear);
  app = await register();
});

describe('an outside library', () => {
  it.each(['none', 'client_secret_basic', 'client_secret_post'])('goes the whole way with %s', async (method) => {
    const own = await register({ token_endpoint_auth_method: method });
    expect('client_secret' in own.client).toBe(method !== 'none');
    const first = await own.signIn(user);
    expect(first).toMatchObject({ token_type: 'bearer', expires_in: 900, scope: 'bookmarks:read profile:read' });
    const second = await own.refresh(first.refresh_token);
    expect(second.refresh_token).not.toBe(first.refresh_token);
    expect(await own.get('/bookmarks', second.access_token)).toBe(200);

    await own.revoke(second.refresh_token);
    for (const tokens of [first, second])
      expect(await own.get('/bookmarks', tokens.access_token)).toBe('invalid_token');
    await refused(own.refresh(second.refresh_token), 'invalid_grant');
    await own.revoke(second.refresh_token);
  });

  it('introspects its own live tokens, and no others', async () => {
    const first = await app.signIn(user);
    const second = await app.refresh(first.refresh_token);
    const facts = { active: true, client_id: app.client.client_id, username: user.username, scope: first.scope };
    for (const token of [second.access_token, second.refresh_token]) {
      expect(await app.introspect(token)).toMatchObject({ ...facts, exp: expect.any(Number) });
    }
    for (const token of [first.refresh_token, user.token, 'nonsense']) {
      expect(await app.introspect(token)).toEqual({ active: false });
    }
    await app.revoke(second.access_token);
    expect(await app.introspect(second.refresh_token)).toEqual({ active: false });
  });

  it('gets the same successor within the grace, and loses the session for an older token', async () => {
    const first = await app.signIn(user);
    const second = await app.refresh(first.refresh_token);
    expect((await app.refresh(first.refresh_token)).refresh_token).toBe(second.refresh_token);
    const third = await app.refresh(second.refresh_token);
    await refused(app.refresh(first.refresh_token), 'invalid_grant');
    await refused(app.refresh(third.refresh_token), 'invalid_grant');
    expect(await app.get('/bookmarks', third.access_token)).toBe('invalid_token');
  });

  it('narrows one access token by a refresh, and never widens it', async () => {
    const { refresh_token } = await app.signIn(user);
    await refused(app.refresh(refresh_token, { scope: 'bookmarks:write' }), 'invalid_scope');
    const narrow = await app.refresh(refresh_token, { scope: 'profile:read' });
    expect(await app.get('/profiles/me', narrow.access_token)).toBe(200);
    expect(await app.get('/bookmarks', narrow.access_token)).toBe('insufficient_scope');
    const full = await app.refresh(narrow.refresh_token);
    expect(await app.get('/bookmarks', full.access_token)).toBe(200);
    await app.revoke(full.refresh_token);
    expect(await app.get('/profiles/me', narrow.access_token)).toBe('invalid_token');
  });

  it('acts alone for the user who registered it, until it is removed', async () => {
    const robot = await register(ALONE, user.token);
    const { access_token, refresh_token } = await robot.actAlone();
    expect([refresh_token, await robot.get('/bookmarks', access_token)]).toEqual([undefined, 200]);
    expect((await robot.introspect(access_token)).username).toBe(user.username);
    await refused(robot.actAlone({ scope: 'bookmarks:write' }), 'invalid_scope');
    await expect(register(ALONE, access_token)).rejects.toMatchObject({ status: 401 });

    await user.client.apps.remove(robot.client.client_id);
    expect(await robot.get('/bookmarks', access_token)).toBe('invalid_token');
    await expect(robot.actAlone()).rejects.toMatchObject({ status: 401 });
  });

  it('opens nothing alone if no user registered it', async () => {
    const robot = await register(ALONE);
    const { access_token } = await robot.actAlone();
    expect(await robot.get('/bookmarks', access_token)).toBe('invalid_token');
    const internal = { url: `http://127.0.0.1:${dogear.ports.auth}/internal` };
    const headers = { authorization: `Bearer ${access_token}` };
    expect((await request(internal, 'GET', '/token', undefined, headers)).status).toBe(401);
    await refused(app.actAlone(), 'unauthorized_client');
  });

  it('picks its loopback port when it starts', async () => {
    const native = await register({ redirect_uris: ['http://127.0.0.1/done'], token_endpoint_auth_method: 'none' });
    const redirect_uri = 'http://127.0.0.1:49152/done';
    const { access_token } = await native.exchange(await native.ask(user, { redirect_uri }), redirect_uri);
    expect(await native.get('/bookmarks', access_token)).toBe(200);
  });

  it('can read an error from a page of another site', async () => {
    const { status, headers } = await request(dogear, 'POST', '/api/auth/oauth/token', new URLSearchParams());
    expect([status, headers.get('access-control-allow-origin')]).toEqual([400, '*']);
    expect((await request(dogear, 'OPTIONS', '/api/auth/oauth/register')).status).toBe(204);
  });

  it('leaves no secret, code or token in the database', async () => {
    const grant = await app.ask(user);
    const { access_token, refresh_token } = await app.exchange(grant);
    const stored = JSON.stringify(await storedRows(dogear.env));
    expect(stored).toContain(app.client.client_id);
    const secrets = [app.client.client_secret, grant.answer.get('code'), access_token, refresh_token.split('.')[0]];
    expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
  });
});

describe('bad input', () => {
  it.each([
    ['invalid_redirect_uri', { redirect_uris: [] }],
    ['invalid_redirect_uri', { redirect_uris: ['http://app.example/'] }],
    ['invalid_redirect_uri', { redirect_uris: ['http://localhost.app.example/'] }],
    ['invalid_redirect_uri', { redirect_uris: ['https://app.example/#part'] }],
    ['invalid_redirect_uri', { redirect_uris: ['https://*.app.example/'] }],
    ['invalid_redirect_uri', { redirect_uris: ['JavaScript:void(0)'] }],
    ['invalid_client_metadata', { client_uri: 'javascript:void(0)' }],
    ['invalid_client_metadata', { scope: 'everything' }],
    ['invalid_client_metadata', { grant_types: ['implicit'] }],
    ['invalid_client_metadata', { ...ALONE, token_endpoint_auth_method: 'none' }],
  ])('to registration is %s: %j', async (error, metadata) => {
    await expect(register(metadata)).rejects.toMatchObject({ status: 400, error });
  });

  it.each([
    ['invalid_scope', { scope: 'everything' }],
    ['invalid_request', { code_challenge: '' }],
    ['invalid_request', { code_challenge_method: 'plain' }],
    ['invalid_request', { code_challenge_method: '' }],
    ['unsupported_response_type', { response_type: 'token' }],
    ['invalid_target', { resource: 'https://other.example/' }],
  ])('to authorization is %s: %j', async (error, fields) => {
    const location = (await app.authorize(fields)).headers.get('location');
    expect(() => app.readAnswer(location)).toThrow(expect.objectContaining({ error }));

    // A browser is shown the fault first, and allowing it grants nothing.
    const page = new URL((await app.authorize(fields, { accept: 'text/html' })).headers.get('location'));
    expect(page.origin + page.pathname).toBe(`${dogear.url}/consent`);
    const { redirect_to } = await user.client.apps.decide({ request: page.search.slice(1), allow: true });
    expect(redirect_to).toBe(location);
  });

  it.each([
    ['invalid_request', { redirect_uri: `${REDIRECT}&more` }],
    ['invalid_request', { redirect_uri: REDIRECT.replace('app', 'APP') }],
    ['invalid_request', { redirect_uri: REDIRECT.replace('example', 'example:8443') }],
    ['invalid_client', { client_id: 'dogear' }],
  ])('with no safe address is %s, and sends nobody there: %j', async (error, fields) => {
    const answer = await app.authorize(fields);
    expect([answer.status, answer.headers.get('location'), (await answer.json()).error]).toEqual([400, null, error]);
    const page = new URL((await app.authorize(fields, { accept: 'text/html' })).headers.get('location'));
    const decision = { request: page.search.slice(1), allow: true };
    expect((await user.request('POST', '/api/auth/consent', decision)).status).toBe(400);
  });

  it('ends what a code gave when it comes again', async () => {
    const grant = await app.ask(user);
    const { access_token, refresh_token } = await app.exchange(grant);
    await refused(app.exchange(grant), 'invalid_grant');
    expect(await app.get('/bookmarks', access_token)).toBe('invalid_token');
    await refused(app.refresh(refresh_token), 'invalid_grant');
  });

  it('leaves nothing alive of a code that comes several times at once', async () => {
    const grant = await app.ask(user);
    const results = await Promise.allSettled(Array.from({ length: 6 }, () => app.exchange(grant)));
    expect(results.filter(({ reason }) => reason?.error === 'invalid_grant')).toHaveLength(5);
    const { access_token } = results.find(({ value }) => value).value;
    expect(await app.get('/bookmarks', access_token)).toBe('invalid_token');
  });

  it('refuses a wrong verifier, address or client, without spoiling the code', async () => {
    const grant = await app.ask(user);
    await refused(app.exchange({ ...grant, verifier: 'x'.repeat(43) }), 'invalid_grant');
    await refused(app.exchange(grant, 'https://app.example/other'), 'invalid_grant');
    await refused((await register()).exchange(grant), 'invalid_grant');
    expect(await app.get('/bookmarks', (await app.exchange(grant)).access_token)).toBe(200);
  });

  it('refuses a client without its secret', async () => {
    const { refresh_token } = await app.signIn(user);
    for (const token_endpoint_auth_method of ['client_secret_basic', 'client_secret_post', 'none']) {
      const impostor = app.with({ token_endpoint_auth_method, client_secret: 'wrong' });
      for (const call of ['refresh', 'introspect', 'revoke']) {
        const { error, response } = await impostor[call](refresh_token).catch((thrown) => thrown);
        expect(error ?? (await response.json()).error).toBe('invalid_client');
      }
    }
    await refused(app.refresh(refresh_token, { client_secret: app.client.client_secret }), 'invalid_request');
    expect((await app.introspect(refresh_token)).active).toBe(true);
  });

  it('refuses a token that is altered, or meant for another use or client', async () => {
    const { access_token, refresh_token } = await app.signIn(user);
    const code = (await app.ask(user)).answer.get('code');
    for (const token of [access_token.replace('.e', '.f'), refresh_token, code]) {
      expect(await app.get('/bookmarks', token)).toBe('invalid_token');
    }
    for (const token of [refresh_token.replace('.0.', '.1.'), access_token, code, user.refreshToken]) {
      await refused(app.refresh(token), 'invalid_grant');
    }
    const other = await register();
    await refused(other.refresh(refresh_token), 'invalid_grant');
    await refused(other.revoke(refresh_token), 'invalid_grant');
    expect(await app.get('/auth/apps', access_token)).toBe('insufficient_scope');
    expect(await app.get('/bookmarks', access_token)).toBe(200);
  });

  it('does not pretend to revoke an API token', async () => {
    const { token } = await user.client.apiTokens.create({ name: 'Script', scope: 'bookmarks:read' });
    await refused(app.revoke(token), 'unsupported_token_type');
    expect(await app.get('/bookmarks', token)).toBe(200);
  });
});

it('lists the apps that a user allowed, and removes one for that user alone', async () => {
  const ada = await newUser(dogear);
  const named = await register({ client_name: '<b>Reader</b>\u202e' });
  await refused(named.ask(ada, {}, false), 'access_denied');
  expect(await ada.client.apps.list()).toEqual([]);

  const [own, others] = [await named.signIn(ada), await named.signIn(user)];
  const waiting = await named.ask(ada, { scope: 'bookmarks:write' });
  const { client_id } = named.client;
  const scope = 'bookmarks:read bookmarks:write profile:read';
  expect(await ada.client.apps.list()).toMatchObject([
    { client_id, client_name: '<b>Reader</b>', scope, last_used_at: expect.any(String) },
  ]);

  await ada.client.apps.remove(client_id);
  expect(await ada.client.apps.list()).toEqual([]);
  expect(await named.get('/bookmarks', own.access_token)).toBe('invalid_token');
  await refused(named.refresh(own.refresh_token), 'invalid_grant');
  await refused(named.exchange(waiting), 'invalid_grant');
  expect((await ada.request('DELETE', `/api/auth/apps/${client_id}`)).status).toBe(404);
  expect(await named.get('/bookmarks', others.access_token)).toBe(200);
});

// These restart the shared Dogear with other settings, so they come last.
describe('after a restart', () => {
  it('refuses a code, an access token and a replaced refresh token whose time is over', async () => {
    const [kept, replaced, grant] = [await app.signIn(user), await app.signIn(user), await app.ask(user)];
    const successor = await app.refresh(replaced.refresh_token);
    const later = encodeURIComponent('const { now } = Date; Date.now = () => now() + 16 * 60_000;');
    await dogear.restart({ NODE_OPTIONS: `--import=data:text/javascript,${later}` });

    await refused(app.exchange(grant), 'invalid_grant');
    expect(await app.get('/bookmarks', kept.access_token)).toBe('invalid_token');
    expect(await app.introspect(kept.access_token)).toEqual({ active: false });
    expect(await app.get('/bookmarks', (await app.refresh(kept.refresh_token)).access_token)).toBe(200);
    await refused(app.refresh(replaced.refresh_token), 'invalid_grant');
    await refused(app.refresh(successor.refresh_token), 'invalid_grant');
  });

  it('is found and used under a sub-path', async () => {
    const url = `${dogear.url}/links`;
    await dogear.restart({ DOGEAR_PUBLIC_URL: url });
    const server = await discover(url);
    expect(server).toMatchObject({ issuer: url, token_endpoint: `${url}/api/auth/oauth/token` });
    expect((await request({ url }, 'GET', '/.well-known/oauth-authorization-server')).json).toEqual(server);

    const nested = await OutsideApp.register(url);
    expect((await nested.authorize()).headers.get('location')).toContain(`${url}/consent?`);
    const { access_token } = await nested.signIn(await newUser({ url }), { resource: `${url}/api` });
    expect(await nested.get('/bookmarks', access_token)).toBe(200);
  });
});
