import { DogearClient } from '@dogear/shared/client';
import { box, button, enter, field, row, saveLink } from './controls.ts';
import { expect, test } from './support/index.ts';
import { LAN_NAME, withLanName } from './support/lan.ts';
import { startTlsProxy } from './support/tls-proxy.ts';

test.use({ ...withLanName, ignoreHTTPSErrors: true });

const ada = { username: 'ada', password: 'analytical engine' };

async function useTheApp(page, address, directUrl) {
  await page.goto(`${address}/`);
  expect(await page.evaluate(() => window.isSecureContext)).toBe(address.startsWith('https'));
  await enter(page, 'Create account', ada);
  await saveLink(page, 'https://example.org/owls');
  await expect(row(page, 'example.org/owls')).toBeVisible();
  await box(page).fill('owls');
  await expect(page).toHaveURL(`${address}/?q=owls`);

  // The second can only have come as an event on a stream that was already open.
  const { access_token: token } = await new DogearClient({ baseUrl: directUrl }).auth.signIn(ada);
  for (const title of ['Barn owls', 'Snowy owls']) {
    await new DogearClient({ baseUrl: directUrl, token }).bookmarks.create({
      url: `https://example.org/${title[0]}`,
      title,
    });
    await expect(row(page, title)).toBeVisible();
  }

  await page.getByRole('link', { name: 'Profile' }).click();
  await expect(page).toHaveURL(`${address}/settings/profile`);
  await page.reload();
  await expect(field(page, 'Email')).toBeVisible();
  await button(page, 'Sign out').click();
  await enter(page, 'Sign in', ada);
  await expect(field(page, 'Email')).toBeVisible();
}

test('the app works over plain http on a LAN name, with no setting', async ({ page, emptyDogear }) => {
  await useTheApp(page, `http://${LAN_NAME}:${emptyDogear.ports.web}`, emptyDogear.url);
});

test('the app works over plain http, under a sub-path', async ({ page, emptyDogear }) => {
  const address = `http://${LAN_NAME}:${emptyDogear.ports.web}/links`;
  await emptyDogear.restart({ DOGEAR_PUBLIC_URL: address });
  await useTheApp(page, address, `http://127.0.0.1:${emptyDogear.ports.web}/links`);
});

test("with a sub-path, the host's bare address leads into the app", async ({ page, emptyDogear }) => {
  const home = `${emptyDogear.url}/links`;
  await emptyDogear.restart({ DOGEAR_PUBLIC_URL: home });
  await page.goto(emptyDogear.url);
  await enter(page, 'Create account', ada);
  await expect(box(page)).toBeVisible();
  await expect(page).toHaveURL(`${home}/`);

  await page.goto(`${emptyDogear.url}/settings/profile?from=before#top`);
  await expect(field(page, 'Email')).toBeVisible();
  await expect(page).toHaveURL(`${home}/settings/profile?from=before#top`);
});

for (const prefix of ['', '/links']) {
  test(`the app works behind a TLS proxy on an odd port, at ${prefix}/`, async ({ page, context, emptyDogear }) => {
    await emptyDogear.restart({ DOGEAR_TRUST_PROXY: '127.0.0.1' });
    const proxy = await startTlsProxy(emptyDogear.ports.web, prefix);
    try {
      await useTheApp(page, proxy.url, emptyDogear.url);
      expect(await context.cookies()).toMatchObject([{ secure: true, httpOnly: true }]);
    } finally {
      proxy.close();
    }
  });
}
