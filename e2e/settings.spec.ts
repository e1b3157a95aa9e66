import { request } from '@dogear/shared/testing/harness';
import { button, enter, field, record, secret } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';
import { LAN_NAME, withLanName } from './support/lan.ts';

const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Mobile/15E148 Safari/604.1';

const statusWith = async (dogear, token, method = 'GET', body) =>
  (await request(dogear, method, '/api/bookmarks', body, { authorization: `Bearer ${token}` })).status;

test.use(withLanName);

test('each section has an address, and the old one of the profile still works', async ({ page, user }) => {
  await page.goto('/profile');
  await expect(page).toHaveURL('/settings/profile');
  await page.getByRole('link', { name: 'Settings' }).click();
  await expect(field(page, 'New username')).toHaveValue(user.username);
  await page.getByRole('link', { name: 'API tokens' }).click();
  await expect(page).toHaveTitle('API tokens · Settings · Dogear');
  await page.reload();
  await expect(page.getByRole('link', { name: 'API tokens' })).toHaveAttribute('aria-current', 'page');
  await page.goto('/settings/nothing');
  await expect(page.getByText('There is no such page')).toBeVisible();
});

test('a token can be copied over plain http', async ({ page, user, dogear }) => {
  await page.goto(`http://${LAN_NAME}:${dogear.ports.web}/settings/tokens`);
  await enter(page, 'Sign in', user);
  await field(page, 'Name').fill('Script');
  expect(await page.evaluate('navigator.clipboard')).toBeUndefined();
  await button(page, 'Create token').click();
  await button(secret(page, 'Token'), 'Copy').click();
  await expect(button(page, 'Copied')).toBeVisible();
  await button(page, 'Done').click();
  await field(page, 'Name').press('ControlOrMeta+v');
  await expect(field(page, 'Name')).toHaveValue(/^dogear_/);
  expect(await statusWith(dogear, await field(page, 'Name').inputValue())).toBe(200);
});

onLaptopAndPhone(() => {
  test('one session is ended, then all the others', async ({ page, user, dogear }) => {
    const { username, password } = user;
    const phone = await request(dogear, 'POST', '/api/auth/token', { username, password }, { 'user-agent': IPHONE });
    await page.goto('/settings/sessions');
    await expectSound(page, record(page, 'This one'));
    await expect(record(page, 'Safari on iOS')).toContainText('127.0.0.1');

    await button(page, 'End Safari on iOS').click();
    await expect(record(page, 'Safari on iOS')).toBeHidden();
    expect(await statusWith(dogear, phone.json.access_token)).toBe(401);
    expect(await statusWith(dogear, user.token)).toBe(200);

    await button(page, 'End all other sessions').click();
    await expect(record(page, 'Signed in')).toHaveCount(1);
    expect(await statusWith(dogear, user.token)).toBe(401);
    await page.reload();
    await expect(record(page, 'This one')).toBeVisible();
  });

  test('a token is made, shown once, used and revoked', async ({ page, user, dogear }) => {
    await page.goto('/settings/tokens');
    await expectSound(page, page.getByText('You have no tokens yet.'));
    await field(page, 'Read your bookmarks').uncheck();
    await field(page, 'Add, change and delete bookmarks').uncheck();
    await button(page, 'Create token').click();
    await expect(field(page, 'Name')).toHaveAccessibleDescription(/must not be empty/);
    await expect(page.getByText('Choose at least one.')).toBeVisible();

    await field(page, 'Name').fill('Backup');
    await field(page, 'Read your bookmarks').check();
    await field(page, 'Expires').selectOption('In 30 days');
    await page.route('**/api-tokens', (route) => route.fulfill({ status: 503 }), { times: 1 });
    await button(page, 'Create token').click();
    await expect(page.getByText('The server is not available')).toBeVisible();
    await button(page, 'Create token').click();
    await expectSound(page, secret(page, 'Token'));
    const token = await secret(page, 'Token').locator('code').innerText();
    await expect(secret(page, 'Try it in a terminal')).toContainText(`${token}' '${dogear.url}/api/bookmarks'`);
    await button(page, 'Done').click();
    await expect(page.getByText(token)).toHaveCount(0);
    await expect(record(page, 'Backup')).toContainText(/Read your bookmarks.*Expires.*Never used/);

    expect(await statusWith(dogear, token)).toBe(200);
    expect(await statusWith(dogear, token, 'POST', { url: 'https://example.org' })).toBe(403);
    await user.client.apiTokens.create({ name: 'unbroken'.repeat(25), scope: 'profile:read profile:write' });
    await page.reload();
    await expectSound(page, record(page, 'Backup').getByText('Last used'));

    await button(page, 'Revoke Backup').click();
    await button(page, 'Revoke').click();
    await expect(page.getByText('Token revoked')).toBeVisible();
    await expect(record(page, 'Backup')).toBeHidden();
    expect(await statusWith(dogear, token)).toBe(401);
  });
});
