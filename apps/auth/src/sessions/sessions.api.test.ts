import { newUser, request, signIn, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';

const dogear = useDogear({ env: { DOGEAR_LOG_LEVEL: 'debug' } });

const post = (body, headers?) => request(dogear, 'POST', '/api/auth/token', body, headers);
const check = (token) => request(dogear, 'GET', '/api/auth/token', undefined, { authorization: `Bearer ${token}` });
const grant = (fields, headers?) => {
  const form = new URLSearchParams({ grant_type: 'refresh_token', client_id: 'dogear', ...fields });
  return request(dogear, 'POST', '/api/auth/oauth/token', form, headers);
};
const refresh = (token) => grant({ refresh_token: token });
const invalidGrant = { status: 400, json: { error: 'invalid_grant' } };

describe('signing in and out', () => {
  it('issues tokens that name their owner', async () => {
    const { username, password } = await newUser(dogear);
    const { status, json, headers } = await post({ username, password });
    expect([status, headers.get('cache-control'), headers.get('set-cookie')]).toEqual([201, 'no-store', null]);
    expect(json).toMatchObject({ token_type: 'Bearer', expires_in: 900, refresh_token: expect.any(String), username });
    expect((await check(json.access_token)).json).toEqual({
      username,
      account_id: expect.any(String),
      scope: 'bookmarks:read bookmarks:write profile:read profile:write',
    });
  });

  it('answers an unknown user as it does a wrong password', async () => {
    const { username } = await newUser(dogear);
    const wrong = await post({ username, password: 'not the password' });
    expect(wrong.status).toBe(401);
    expect(await post({ username: 'nobody', password: 'not the password' })).toMatchObject({
      status: 401,
      text: wrong.text,
    });
  });

  it('refuses a token that is altered, unsigned or of another kind', async () => {
    const [ada, ben] = await Promise.all([newUser(dogear), newUser(dogear)]);
    const [header, claims, signature] = ada.token.split('.');
    for (const token of [
      `${header}.${ben.token.split('.')[1]}.${signature}`,
      `${Buffer.from('{"alg":"none"}').toString('base64url')}.${claims}.`,
      ada.token.slice(0, -1) + String.fromCharCode(ada.token.at(-1).charCodeAt(0) + 1),
      ada.refreshToken,
    ]) {
      const { status, headers } = await check(token);
      expect([status, headers.get('www-authenticate')]).toEqual([401, expect.stringContaining('invalid_token')]);
    }
  });

  it('ends one session in every service before it answers, and leaves the others', async () => {
    const laptop = await newUser(dogear);
    const phone = await signIn(dogear, laptop);
    expect((await laptop.request('GET', '/api/bookmarks')).status).toBe(200);
    expect((await laptop.request('DELETE', '/api/auth/token')).status).toBe(204);
    for (const path of ['/api/bookmarks', '/api/profiles/me', '/api/auth/token']) {
      expect((await laptop.request('GET', path)).status).toBe(401);
      expect((await phone.request('GET', path)).status).toBe(200);
    }
    expect(await refresh(laptop.refreshToken)).toMatchObject(invalidGrant);
  });

  it('keeps people signed in across a crash', async () => {
    const user = await newUser(dogear);
    await dogear.kill();
    await dogear.restart();
    expect((await check(user.token)).status).toBe(200);
    expect((await refresh(user.refreshToken)).status).toBe(200);
  });

  it('logs one request id down the chain, and no secret', async () => {
    const user = await newUser(dogear);
    await refresh(user.refreshToken);
    await user.request('GET', '/api/profiles/me?q=private-words', undefined, { 'x-request-id': 'traced' });
    for (const service of ['auth', 'profiles']) {
      await expect
        .poll(() => dogear.logs(), { timeout: 10_000 })
        .toMatch(new RegExp(`"service":"${service}".*"traced"`));
    }
    for (const secret of [user.password, user.token, user.refreshToken, 'private-words']) {
      expect(dogear.logs()).not.toContain(secret);
    }
  });
});

describe('the list of sessions', () => {
  it('shows each device, with an address that the caller cannot choose', async () => {
    const user = await newUser(dogear);
    const { username, password } = user;
    await post({ username, password }, { 'user-agent': 'Phone', 'x-forwarded-for': '192.0.2.1' });
    expect(await user.client.sessions.list()).toMatchObject([
      { current: false, user_agent: 'Phone', address: '127.0.0.1' },
      { current: true },
    ]);
  });

  it('ends one session or all the others, for their owner alone', async () => {
    const [laptop, stranger] = await Promise.all([newUser(dogear), newUser(dogear)]);
    const [phone, tablet] = [await signIn(dogear, laptop), await signIn(dogear, laptop)];
    const statuses = () =>
      Promise.all([laptop, phone, tablet, stranger].map(async ({ token }) => (await check(token)).status));
    const { id } = (await phone.client.sessions.list()).find(({ current }) => current);

    expect((await stranger.request('DELETE', `/api/auth/sessions/${id}`)).status).toBe(404);
    await laptop.client.sessions.end(id);
    expect(await statuses()).toEqual([200, 401, 200, 200]);
    await laptop.request('DELETE', '/api/auth/sessions');
    expect(await statuses()).toEqual([200, 401, 401, 200]);
    expect(await refresh(tablet.refreshToken)).toMatchObject(invalidGrant);
    expect(await laptop.client.sessions.list()).toHaveLength(1);
  });
});

describe('refreshing', () => {
  it('gives tabs that refresh at once the same successor', async () => {
    const { refreshToken } = await newUser(dogear);
    const answers = await Promise.all(Array.from({ length: 8 }, () => refresh(refreshToken)));
    const [successor, ...others] = new Set(answers.map(({ json }) => json.refresh_token));
    expect(others).toEqual([]);
    expect(successor).not.toBe(refreshToken);
    expect((await check(answers[0].json.access_token)).status).toBe(200);
    expect((await refresh(successor)).status).toBe(200);
  });

  it('ends the session when an older token comes back', async () => {
    const { refreshToken } = await newUser(dogear);
    const { json: latest } = await refresh((await refresh(refreshToken)).json.refresh_token);
    expect(await refresh(refreshToken)).toMatchObject(invalidGrant);
    expect(await refresh(latest.refresh_token)).toMatchObject(invalidGrant);
    expect((await check(latest.access_token)).status).toBe(401);
  });

  it('grants nothing for an altered token, and keeps the session, also by JSON', async () => {
    const { refreshToken, token } = await newUser(dogear);
    expect(await refresh(refreshToken.replace('.0.', '.1.'))).toMatchObject(invalidGrant);
    expect(await refresh(token)).toMatchObject(invalidGrant);
    const body = { grant_type: 'refresh_token', client_id: 'dogear', refresh_token: refreshToken };
    expect((await request(dogear, 'POST', '/api/auth/oauth/token', body)).status).toBe(200);
  });

  it.each([
    ['invalid_request', {}],
    ['invalid_request', { grant_type: '' }],
    ['unsupported_grant_type', { grant_type: 'password' }],
    ['invalid_client', { client_id: 'other', refresh_token: 'x' }],
  ])('answers %s as RFC 6749 says (%#)', async (error, fields) => {
    const { status, json, headers } = await grant(fields);
    expect([status, json]).toEqual([400, { error, error_description: expect.any(String) }]);
    expect(headers.get('content-type')).toMatch(/^application\/json/);
  });
});

describe('in a browser', () => {
  const cookieOf = ({ headers }) => headers.get('set-cookie').split(';')[0];

  async function signInWithCookie(origin = dogear.url) {
    const { username, password } = await newUser(dogear);
    return post({ username, password, cookie: true }, { origin });
  }

  it('keeps the refresh token in a cookie that scripts cannot read, until sign-out', async () => {
    const first = await signInWithCookie();
    expect(first.headers.get('set-cookie')).toMatch(/; Max-Age=\d{7}; Path=\/api\/auth; HttpOnly; SameSite=Strict$/);
    const second = await grant({}, { origin: dogear.url, cookie: `other=1; ${cookieOf(first)}` });
    expect([second.status, first.json.refresh_token, second.json.refresh_token]).toEqual([200, undefined, undefined]);
    expect(cookieOf(second)).not.toBe(cookieOf(first));

    const authorization = `Bearer ${second.json.access_token}`;
    const signOut = await request(dogear, 'DELETE', '/api/auth/token', undefined, { authorization });
    expect(signOut.headers.get('set-cookie')).toMatch(/^dogear_\w+=; Max-Age=0; Path=\/api\/auth;/);
    expect(await grant({}, { origin: dogear.url, cookie: cookieOf(second) })).toMatchObject(invalidGrant);
    expect(await grant({}, { origin: dogear.url })).toMatchObject(invalidGrant);
  });

  it('lets no other origin set or use the cookie', async () => {
    expect((await signInWithCookie('https://other.example')).json.code).toBe('cross_origin');
    const cookie = cookieOf(await signInWithCookie());
    for (const headers of [{ origin: 'http://127.0.0.1:1' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }]) {
      expect((await grant({}, { cookie, ...headers })).status).toBe(403);
    }
  });
});
