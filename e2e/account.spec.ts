import { box, button, enter, field, row, saveLink } from './controls.ts';
import { expect, test } from './support/index.ts';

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
