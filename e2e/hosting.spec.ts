import { box, button, enter, field, row, saveLink } from './controls.ts';
import { expect, test } from './support/index.ts';

// The browser resolves this name to the test's own server, yet treats it as any plain http host on a LAN.
test.use({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({
        ...launchOptions,
        args: [...launchOptions.args, '--no-proxy-server', '--host-resolver-rules=MAP nas.test 127.0.0.1'],
      }),
    { scope: 'worker' },
  ],
});

test('the app works over plain http, under a sub-path', async ({ page, emptyDogear }) => {
  const address = `http://nas.test:${emptyDogear.ports.web}/links`;
  await emptyDogear.restart({ DOGEAR_PUBLIC_URL: address });
  await page.goto(address);
  expect(await page.evaluate(() => window.isSecureContext)).toBe(false);

  await enter(page, 'Create account', { username: 'ada', password: 'analytical engine' });
  await saveLink(page, 'https://example.org/owls');
  await expect(row(page, 'example.org/owls')).toBeVisible();
  await box(page).fill('owls');
  await expect(page).toHaveURL(`${address}/?q=owls`);

  await page.getByRole('link', { name: 'Profile' }).click();
  await expect(page).toHaveURL(`${address}/profile`);
  await page.reload();
  await expect(field(page, 'Email')).toBeVisible();
  await button(page, 'Sign out').click();
  await expect(button(page, 'Sign in')).toBeVisible();
});
