import { newUser, signIn } from '@dogear/shared/testing/harness';
import { box, button, enter, field, row, saveLink } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { expect, signInBrowser, test } from './support/index.ts';

const ada = { username: 'ada', password: 'analytical engine' };

test('the first visitor makes an account, and is still signed in after a restart', async ({ page, emptyDogear }) => {
  await page.goto(emptyDogear.url);
  await expect(page.getByRole('heading', { name: 'Start your library' })).toBeVisible();
  await enter(page, 'Create account', { ...ada, password: 'short' });
  await expect(field(page, 'Password')).toHaveAccessibleDescription(/must have at least 8 characters/);
  await enter(page, 'Create account', ada);
  await expect(page.getByText('Your library is empty')).toBeVisible();
  await saveLink(page, 'https://example.org/first');
  await expect(row(page, 'example.org/first')).toBeVisible();

  await emptyDogear.restart();
  await page.reload();
  await expect(row(page, 'example.org/first')).toBeVisible();

  await button(page, 'Sign out').click();
  await expect(button(page, 'Sign in')).toBeVisible();
  await expect(button(page, 'Create an account')).toBeHidden();
});

test('signing out reaches every tab, and the next person sees nothing of it', async ({ page, context, user }) => {
  await user.client.bookmarks.create({ url: 'https://example.org', title: 'Private' });
  const other = await context.newPage();
  await Promise.all([page.goto('/'), other.goto('/')]);
  await expect(row(other, 'Private')).toBeVisible();

  await button(page, 'Sign out').click();
  await expect(button(other, 'Sign in')).toBeVisible();
  await other.reload();
  await expect(button(other, 'Sign in')).toBeVisible();

  await button(page, 'Create an account').click();
  await enter(page, 'Create account', { ...ada, username: `${user.username}-next` });
  await expect(page.getByText('Your library is empty')).toBeVisible();
});

test('signing in keeps the address, and a wrong password keeps what was typed', async ({ page, context, user }) => {
  await context.clearCookies();
  await page.goto('/?q=owls');
  await enter(page, 'Sign in', { ...user, password: 'not the password' });
  await expect(page.getByRole('alert')).toContainText(/password/i);
  await expect(field(page, 'Username')).toHaveValue(user.username);
  await enter(page, 'Sign in', user);
  await expect(box(page)).toHaveValue('owls');
});

test('an outage signs nobody out, and a refused token is renewed unseen', async ({ page, user }) => {
  await page.route('**/oauth/token', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('Dogear is not answering');
  await expect(page.getByText('Your library is empty')).toBeVisible();

  await page.route('**/api/bookmarks', (route) => route.fulfill({ status: 401 }), { times: 1 });
  await saveLink(page, 'https://example.org/renewed');
  await expect(row(page, 'example.org/renewed')).toBeVisible();
  expect(await user.client.bookmarks.count()).toBe(1);
});

test('the profile is edited', async ({ page, user }) => {
  await page.goto('/');
  await page.getByRole('link', { name: `Profile: ${user.username}` }).click();
  await field(page, 'First name').fill('Ada');
  await field(page, 'Last name').fill('King');
  await field(page, 'Email').fill('ada');
  await button(page, 'Save profile').click();
  await expect(field(page, 'Email')).toHaveAccessibleDescription(/must be an email address/);

  await field(page, 'Email').fill('ada@example.org');
  await button(page, 'Save profile').click();
  await expect(page.getByRole('link', { name: 'Profile: Ada King' })).toBeVisible();
  expect(await user.client.profiles.me()).toMatchObject({ full_name: 'Ada King', email: 'ada@example.org' });
});

test('too many wrong passwords say how long to wait', async ({ page, emptyDogear }) => {
  await newUser(emptyDogear, ada);
  const wrong = { ...ada, password: 'not the password' };
  for (let tries = 0; tries < 12; tries++)
    await page.request.post(`${emptyDogear.url}/api/auth/token`, { data: wrong });
  await page.goto(emptyDogear.url);
  await enter(page, 'Sign in', wrong);
  await expectSound(page, page.getByRole('alert').getByText(/Try again in \d+ (second|minute)/));
  await expect(field(page, 'Password')).toHaveValue(wrong.password);
});

onLaptopAndPhone(() => {
  test('the username and the password are changed', async ({ page, user, dogear }) => {
    const other = await newUser(dogear);
    await user.client.bookmarks.create({ url: 'https://example.org', title: 'Owls' });
    await page.goto('/settings/account');
    await expectSound(page, button(page, 'Change username'));

    const naming = page.getByRole('region', { name: 'Username' });
    await field(naming, 'New username').fill(other.username);
    await field(naming, 'Current password').fill('not the password');
    await button(page, 'Change username').click();
    await expect(field(naming, 'Current password')).toHaveAccessibleDescription(/not your current password/);
    await field(naming, 'Current password').fill(user.password);
    await button(page, 'Change username').click();
    await expect(field(naming, 'New username')).toHaveAccessibleDescription(/has this username already/);
    const username = `${user.username}-2`;
    await field(naming, 'New username').fill(username);
    await button(page, 'Change username').click();
    await expect(page.getByText('You now sign in as')).toBeVisible();

    const securing = page.getByRole('region', { name: 'Password' });
    await field(securing, 'Current password').fill(user.password);
    await field(securing, 'New password').fill('short');
    await button(page, 'Change password').click();
    await expect(field(securing, 'New password')).toHaveAccessibleDescription(/at least 8/);
    await expect(field(securing, 'New password')).toHaveAttribute('autocomplete', 'new-password');
    await field(securing, 'New password').fill(ada.password);
    await button(page, 'Change password').click();
    await expect(field(securing, 'New password')).toHaveValue('');

    expect((await user.request('GET', '/api/auth/token')).status).toBe(401);
    await signIn(dogear, { username, password: ada.password });
    await page.goto('/');
    await expect(row(page, 'Owls')).toBeVisible();
  });

  test('deleting the account offers an export, and needs the password', async ({ page, dogear, context }) => {
    // The first account is the admin, who cannot leave while others remain.
    await newUser(dogear);
    const user = await newUser(dogear);
    await signInBrowser(context, dogear, user);
    await page.goto('/settings/account');
    await button(page, 'Export everything').click();
    await button(page.getByRole('dialog', { name: 'Export everything' }), 'Cancel').click();

    await button(page, 'Delete account').click();
    const password = field(page.getByRole('dialog'), 'Current password');
    await password.fill('not the password');
    await button(page, 'Delete for good').click();
    await expectSound(page, page.getByText('This is not your current password.'));
    await password.fill(user.password);
    await button(page, 'Delete for good').click();
    await expect(page.getByText('Your account is deleted')).toBeVisible();
    await expect(button(page, 'Sign in')).toBeVisible();
    await expect(signIn(dogear, user)).rejects.toThrow('401');
  });
});
