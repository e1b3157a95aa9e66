import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { newUser, request } from '@dogear/shared/testing/harness';
import { button, enter, record } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { test as base, expect } from './support/index.ts';

const VERIFIER = 'v'.repeat(43);
const STATE = 'a b+c&d=%2F#é';

const test = base.extend({
  /** The return address of an app that listens on loopback. */
  callback: async ({}, use) => {
    const server = createServer((_, response) =>
      response.setHeader('content-type', 'text/html').end('Back in the app'),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(`http://127.0.0.1:${server.address().port}/callback`);
    server.close().closeAllConnections();
  },

  register: ({ dogear, callback }, use) =>
    use(async (metadata = {}) => {
      const { json } = await request(dogear, 'POST', '/api/auth/oauth/register', {
        client_name: 'Reader',
        redirect_uris: [callback],
        token_endpoint_auth_method: 'none',
        ...metadata,
      });
      return { client_id: json.client_id, redirect_uri: json.redirect_uris[0] };
    }),
});

const authorizeUrl = (app, changes = {}) =>
  `/api/auth/oauth/authorize?${new URLSearchParams({
    ...app,
    response_type: 'code',
    scope: 'bookmarks:read profile:read',
    state: STATE,
    code_challenge_method: 'S256',
    code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
    ...changes,
  })}`;

async function answerIn(page) {
  await expect(page.getByText('Back in the app')).toBeVisible();
  return Object.fromEntries(new URL(page.url()).searchParams);
}

/** Trades the code that the browser brought back, and calls the API as the app. */
async function connect(page, dogear, app) {
  const { code, state } = await answerIn(page);
  expect(state).toBe(STATE);
  const form = { ...app, grant_type: 'authorization_code', code, code_verifier: VERIFIER };
  const { access_token } = await (await page.request.post('/api/auth/oauth/token', { form })).json();
  return (path) => request(dogear, 'GET', path, undefined, { authorization: `Bearer ${access_token}` });
}

test('denying tells the app and grants nothing', async ({ page, user, dogear, register }) => {
  await page.goto(authorizeUrl(await register()));
  await page.route('**/api/auth/consent', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await button(page, 'Deny').click();
  await expect(page.getByRole('alert')).toContainText('The server is not available');
  await button(page, 'Deny').click();
  const answer = await answerIn(page);
  expect(answer).toMatchObject({ error: 'access_denied', state: STATE, iss: dogear.url });
  expect(answer).not.toHaveProperty('code');
  expect(await user.client.apps.list()).toEqual([]);
});

test('the request lasts through a sign-in and a change of account', async ({ page, dogear, register }) => {
  const [first, second, app] = await Promise.all([newUser(dogear), newUser(dogear), register()]);
  await page.goto(authorizeUrl(app));
  await expect(page.getByText('An app asks to use your account.')).toBeVisible();
  await enter(page, 'Sign in', first);
  await expect(page.getByText(`You are signed in as ${first.username}.`)).toBeVisible();
  await button(page, 'Use another account').click();
  await enter(page, 'Sign in', second);
  await button(page, 'Allow').click();
  const get = await connect(page, dogear, app);
  expect((await get('/api/auth/token')).json.username).toBe(second.username);
  expect(await first.client.apps.list()).toEqual([]);
});

test('a bad request is explained before any sign-in, and sends nobody away unasked', async ({ page, register }) => {
  const app = await register();
  for (const [url, reason] of [
    [authorizeUrl(app, { client_id: 'unknown' }), 'The app is not registered here'],
    [authorizeUrl(app, { redirect_uri: `${app.redirect_uri}/other` }), 'is not one that the app registered'],
    ['/consent', 'client_id'],
  ]) {
    await page.goto(url);
    await expectSound(page, page.getByRole('alert').getByText(reason));
    await expect(page.getByRole('link')).toHaveText(['Go to your library']);
  }

  // The endpoint itself answers a loopback app at once, so the page is opened directly.
  await page.goto(authorizeUrl(app, { scope: 'everything' }).replace('/api/auth/oauth/authorize', '/consent'));
  await expectSound(page, page.getByRole('alert').getByText(/scope/));
  await page.getByRole('link', { name: 'Tell the app' }).click();
  expect(await answerIn(page)).toMatchObject({ error: 'invalid_scope', state: STATE });
});

onLaptopAndPhone(() => {
  test('an app is allowed, shows in the settings and is removed', async ({ page, user, dogear, register }) => {
    await page.goto('/settings/apps');
    await expectSound(page, page.getByText('You have allowed no app.'));
    const app = await register();
    await page.goto(authorizeUrl(app));
    await expectSound(page, page.getByText(`You are signed in as ${user.username}.`));
    await expect(page.getByRole('definition')).toHaveText([
      'Reader',
      'A program on this device',
      app.redirect_uri,
      'Read your bookmarks',
      'Read your name and email',
    ]);
    await button(page, 'Allow').click();
    const get = await connect(page, dogear, app);
    expect((await get('/api/bookmarks')).status).toBe(200);

    await page.goBack();
    await expect(page).toHaveURL('/settings/apps');
    await expectSound(page, record(page, 'Reader').getByText('Read your bookmarks'));
    await button(page, 'Remove Reader').click();
    await expect(page.getByText('You have allowed no app.')).toBeVisible();
    expect((await get('/api/bookmarks')).status).toBe(401);
  });

  test('a hostile name and addresses stay text', async ({ page, user, register, callback }) => {
    const client_name = `<img src=x onerror=alert(1)><b>${'W'.repeat(60)}</b>`;
    const client_uri = `${callback}/"><a>${'long'.repeat(30)}</a>`;
    await page.goto(authorizeUrl(await register({ client_name, client_uri })));
    await expectSound(page, page.getByText(client_name, { exact: true }));
    await expect(page.getByText(client_uri, { exact: true })).toBeVisible();
    await expect(page.getByRole('definition').locator('img, b, a')).toHaveCount(0);
    await button(page, 'Allow').click();
    await answerIn(page);
    expect(await user.client.apps.list()).toMatchObject([{ client_name }]);
    await page.goto('/settings/apps');
    await expectSound(page, record(page, client_name));
  });
});
