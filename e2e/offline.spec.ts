import { newUser, startDogear } from '@dogear/shared/testing/harness';
import { button, enter, field, row, saveLink } from './controls.ts';
import { expect, signInBrowser, test } from './support/index.ts';

const SAVES = '**/api/bookmarks';
const waiting = (page) => page.getByRole('region', { name: 'Waiting links' });

async function queueOne(page, url) {
  await page.route(SAVES, (route) => route.abort());
  await saveLink(page, url);
  await expect(waiting(page)).toContainText(url);
}

test.describe('installed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('with the server down it opens under a sub-path, and sends its saves later', async ({ page, context }) => {
    const dogear = await startDogear();
    try {
      const home = `${dogear.url}/links`;
      await dogear.restart({ DOGEAR_PUBLIC_URL: home });
      const user = await newUser(dogear);
      await user.client.bookmarks.create({ url: 'https://example.org/owls', title: 'Owls', tags: ['birds'] });
      await signInBrowser(context, { url: home }, user);
      const earlier = `dogear ${home}/ earlier-release`;
      await page.goto(`${home}/health`);
      await page.evaluate((name) => caches.open(name).then(() => undefined), earlier);
      await page.goto(`${home}/`);
      await expect(row(page, 'Owls')).toBeVisible();
      await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
      expect(await page.evaluate(() => caches.keys())).not.toContain(earlier);
      const devtools = await context.newCDPSession(page);
      expect(await devtools.send('Page.getAppManifest')).toMatchObject({ errors: [], manifest: { scope: `${home}/` } });

      await dogear.stop();
      for (const path of ['api/docs', 's/key', 'linkding/', '.well-known/x']) {
        const other = await context.newPage();
        await expect(other.goto(`${home}/${path}`)).rejects.toThrow('ERR_CONNECTION_REFUSED');
        await other.close();
      }
      await page.reload();
      await expect(page.getByRole('alert')).toContainText('You are offline');
      await expect(page.getByRole('link', { name: 'Owls' })).toBeVisible();
      await page.getByRole('searchbox').fill('https://example.org/wrens');
      await page.keyboard.press('Enter');
      await expect(waiting(page)).toContainText('1 link waiting');

      await page.goto(`${home}/save?url=https://example.org/owls&title=Other&tags=night`);
      await button(page, 'Save').click();
      await expect(waiting(page)).toContainText('2 links waiting');
      await page.goto(`${home}/`);
      await expect(waiting(page)).toContainText('2 links waiting');

      await dogear.restart({ DOGEAR_PUBLIC_URL: home });
      await expect(row(page, 'example.org/wrens')).toBeVisible();
      await expect(waiting(page)).toBeHidden();
      expect((await user.client.bookmarks.list()).items).toMatchObject([
        { url: 'https://example.org/wrens' },
        { title: 'Owls', tags: ['birds', 'night'] },
      ]);
    } finally {
      await dogear.dispose();
    }
  });
});

test('a waiting link goes only to the account that saved it', async ({ page, context, dogear, user }) => {
  await page.goto('/');
  await queueOne(page, 'https://example.org/mine');
  const other = await newUser(dogear);
  await signInBrowser(context, dogear, other);
  await page.reload();
  await page.unroute(SAVES);
  await queueOne(page, 'https://example.org/theirs');
  await page.unroute(SAVES);
  await expect(waiting(page)).toBeHidden();
  expect((await other.client.bookmarks.list()).items).toMatchObject([{ url: 'https://example.org/theirs' }]);

  await context.clearCookies();
  await page.reload();
  await enter(page, 'Sign in', user);
  await expect(row(page, 'example.org/mine')).toBeVisible();
});

test('a waiting link that the server refuses is shown, and can be mended', async ({ page, user }) => {
  await page.goto('/');
  await queueOne(page, 'https://example.org/refused');
  await page.route(SAVES, (route) => route.continue({ postData: { url: '' } }));
  await expect(waiting(page).getByRole('alert')).toContainText('Not saved: url must not be empty');
  await page.unroute(SAVES);
  await waiting(page).getByRole('link', { name: 'Edit' }).click();
  await field(page, 'Title').fill('Mended');
  await button(page, 'Save').click();
  await page.getByRole('link', { name: 'Open your library' }).click();
  await expect(row(page, 'Mended')).toBeVisible();
  await expect(waiting(page)).toBeHidden();
  expect(await user.client.bookmarks.count()).toBe(1);
});

test('signing out warns of waiting links, then clears what was kept', async ({ page, user }) => {
  const kept = () =>
    page.evaluate(async () => {
      const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open(`saves ${document.baseURI}`));
      const saves = await result(database.transaction('saves').objectStore('saves').getAll());
      return JSON.stringify([localStorage, saves]);
    });
  await user.client.bookmarks.create({ url: 'https://example.org/owls', title: 'Owls' });
  await page.goto('/');
  await expect(row(page, 'Owls')).toBeVisible();
  await queueOne(page, 'https://example.org/wrens');

  await button(page, 'Sign out').click();
  await button(page.getByRole('dialog', { name: 'discard waiting links' }), 'Cancel').click();
  expect(await kept()).toMatch(/owls.*wrens/);
  await button(page, 'Sign out').click();
  await button(page, 'Discard and sign out').click();
  await expect(button(page, 'Sign in')).toBeVisible();
  await expect.poll(kept).not.toMatch(new RegExp(`owls|wrens|${user.username}`));
});
