import { newUser, signIn } from '@dogear/shared/testing/harness';
import { button, enter, field, record, secret } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { test as base, expect, signInBrowser } from './support/index.ts';

const grace = { username: 'grace', password: 'a moth in the relay' };

const test = base.extend({
  admin: async ({ emptyDogear, context }, use) => {
    const admin = await newUser(emptyDogear, { username: 'ada' });
    await signInBrowser(context, emptyDogear, admin);
    await use(admin);
  },
});

async function takeLink(page) {
  await expectSound(page, secret(page, 'Link'));
  const link = await secret(page, 'Link').locator('code').innerText();
  await button(page, 'Done').click();
  return link;
}

async function manageGrace(page, action) {
  await button(page, 'Manage grace').click();
  await page.getByRole('menuitem', { name: action }).click();
}

async function addGrace(admin) {
  await admin.client.auth.signUp({ ...grace, invitation: (await admin.client.admin.invite()).token });
}

onLaptopAndPhone(() => {
  test('an invitation lets one person in, and a withdrawn one nobody', async ({
    page,
    context,
    admin,
    emptyDogear,
  }) => {
    await page.goto(`${emptyDogear.url}/settings/people`);
    await expectSound(page, page.getByText('No invitation is waiting'));
    const links = [];
    for (const note of ['Grace', 'Charles']) {
      await field(page, 'Who is it for?').fill(note);
      await button(page, 'Make an invitation').click();
      links.push(await takeLink(page));
    }
    await expectSound(page, record(page, 'Charles'));
    await button(page, 'Withdraw Charles').click();
    await expect(record(page, 'Charles')).toBeHidden();

    await context.clearCookies();
    await page.goto(links[1]);
    await expectSound(page, page.getByText('This invitation does not work'));
    await expect(field(page, 'Password')).toBeHidden();
    await page.goto(links[0]);
    await enter(page, 'Create account', { ...grace, username: 'Ada' });
    await expectSound(page, page.getByText('Someone has this username already.'));
    await enter(page, 'Create account', grace);
    await expect(page.getByText('Your library is empty')).toBeVisible();
    await expect(page).toHaveURL(`${emptyDogear.url}/`);
    expect(await admin.client.admin.invitations()).toEqual([]);

    await page.goto(`${emptyDogear.url}/settings/people`);
    await expectSound(page, page.getByText('This is for admins'));
    await expect(page.getByRole('link', { name: 'People' })).toBeHidden();
  });

  test('an account is promoted, disabled, enabled and deleted', async ({ page, context, admin, emptyDogear }) => {
    await addGrace(admin);
    await page.goto(`${emptyDogear.url}/settings/people`);
    await button(page, 'Manage grace').click();
    await expectSound(page, page.getByRole('menu'));
    await page.getByRole('menuitem', { name: 'Make admin' }).click();
    await expect(record(page, 'grace')).toContainText('Admin');
    await manageGrace(page, 'Remove as admin');
    await expect(record(page, 'grace')).not.toContainText('Admin');
    await manageGrace(page, 'Disable');
    await expect(record(page, 'grace')).toContainText('Disabled');

    await context.clearCookies();
    await page.reload();
    await enter(page, 'Sign in', grace);
    await expectSound(page, page.getByText('This account is disabled. Its bookmarks are safe'));
    await enter(page, 'Sign in', admin);
    await manageGrace(page, 'Enable');
    await expect(record(page, 'grace')).not.toContainText('Disabled');
    await signIn(emptyDogear, grace);

    await manageGrace(page, 'Delete');
    await expectSound(page, button(page, 'Delete for good'));
    await button(page, 'Delete for good').click();
    await expect(page.getByText('Account deleted')).toBeVisible();
    expect(await admin.client.admin.accounts()).toMatchObject([{ username: 'ada' }]);
  });

  test('the key is rotated unnoticed, and a reset link works once', async ({ page, context, admin, emptyDogear }) => {
    await addGrace(admin);
    await page.goto(`${emptyDogear.url}/settings/server`);
    await button(page, 'Rotate the signing key').click();
    await expectSound(page, page.getByText('A new signing key is taking over'));
    await page.getByRole('link', { name: 'People' }).click();
    await manageGrace(page, 'Make a password reset link');
    const link = await takeLink(page);

    await context.clearCookies();
    await page.goto(link);
    await expectSound(page, page.getByText('This is for the account grace.'));
    await field(page, 'New password').fill('short');
    await button(page, 'Set password').click();
    await expectSound(page, page.getByText('must have at least 8 characters'));
    await field(page, 'New password').fill('a nanosecond of wire');
    await button(page, 'Set password').click();
    await expect(page.getByText('Your library is empty')).toBeVisible();
    await signIn(emptyDogear, { ...grace, password: 'a nanosecond of wire' });

    await page.goto(link);
    await expect(page.getByText('This reset link does not work')).toBeVisible();
  });
});

test('a link copes with an outage, with being withdrawn while open, and with a lost answer', async ({
  page,
  context,
  admin,
  emptyDogear,
}) => {
  const [withdrawn, good] = [await admin.client.admin.invite(), await admin.client.admin.invite()];
  await context.clearCookies();
  await page.route('**/invitations/check', (route) => route.fulfill({ status: 500 }), { times: 1 });
  await page.goto(`${emptyDogear.url}/join#${withdrawn.token}`);
  await button(page, 'Try again').click();
  await field(page, 'Username').waitFor();
  await admin.client.admin.revokeInvitation(withdrawn.id);
  await enter(page, 'Create account', grace);
  await expect(page.getByText('This invitation does not work')).toBeVisible();

  await page.route('**/auth/accounts', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.goto(good.url);
  await enter(page, 'Create account', grace);
  await expect(page.getByText('Your library is empty')).toBeVisible();
});
