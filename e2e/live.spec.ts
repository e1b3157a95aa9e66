import { newUser } from '@dogear/shared/testing/harness';
import { box, button, editPanel, enter, exportOf, field, row, rows, saveLink } from './controls.ts';
import { scrollTo } from './library.ts';
import { expect, test } from './support/index.ts';
import { LAN_NAME, withLanName } from './support/lan.ts';

test.use(withLanName);

const save = (user, title) => user.client.bookmarks.create({ url: `https://example.org/${title}`, title });

/** The tabs that have an event stream open. */
function watchStreams(context) {
  const open = new Set();
  context.on('request', (request) => request.url().endsWith('/bookmarks/events') && open.add(request));
  context.on('requestfinished', (request) => open.delete(request));
  context.on('requestfailed', (request) => open.delete(request));
  return () => [...open].map((request) => request.frame().page()).filter((tab) => !tab.isClosed());
}

const setHidden = (page, hidden) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);

test('changes made elsewhere show, and what is being typed stays', async ({ page, user }) => {
  const owls = await save(user, 'Owls');
  await page.goto('/');
  await box(page).fill('example');
  await expect(page).toHaveURL(/q=example/);
  const herons = await save(user, 'Herons');
  await expect(row(page, 'Herons')).toBeVisible();
  await user.client.bookmarks.trash(owls.id);
  await expect(row(page, 'Owls')).toBeHidden();
  await expect(box(page)).toHaveValue('example');
  await expect(box(page)).toBeFocused();

  await row(page, 'Herons').hover();
  await button(row(page, 'Herons'), 'Edit').click();
  await field(editPanel(page), 'Title').fill('Half a thou');
  await user.client.bookmarks.update(herons.id, { title: 'Egrets' });
  await expect(page.locator('article', { hasText: 'Egrets' })).toBeAttached();
  await expect(field(editPanel(page), 'Title')).toHaveValue('Half a thou');
});

for (const depth of [40, 450]) {
  test(`row ${depth} stays in its place while the list changes above it`, async ({ page, user }) => {
    await user.client.imports.start(exportOf(600));
    await expect.poll(() => user.client.bookmarks.count()).toBe(600);
    const number = 600 - depth;
    await page.goto('/');
    const reading = row(page, `Link ${number}`);
    await scrollTo(page, reading);
    const top = async () => Math.round((await reading.boundingBox()).y);
    const place = await top();
    const idOf = async (n) => (await user.client.bookmarks.lookup(`https://example.org/${n}`)).id;

    await user.client.bookmarks.trash(await idOf(600));
    for (let n = 0; n < 15; n++) await save(user, `New${n}`);
    // Refreshes go in turn, so once the second name shows, all that came before is done.
    for (const title of ['Renamed', 'Renamed again']) {
      await user.client.bookmarks.update(await idOf(number - 1), { title });
      await expect(row(page, title)).toBeInViewport();
    }
    await expect.poll(top).toBe(place);

    await page.evaluate(() => window.scrollTo(0, 0));
    await expect(rows(page).first()).toHaveAccessibleName('New14');
  });
}

test('a selection stays whole when a new row pushes it past the loaded page', async ({ page, user }) => {
  await user.client.imports.start(exportOf(150));
  await expect.poll(() => user.client.bookmarks.count()).toBe(150);
  await page.goto('/');
  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await expect(page.getByRole('status')).toHaveText('100 selected');
  await save(user, 'Owls');
  await expect(row(page, 'Owls').getByRole('checkbox')).not.toBeChecked();
  await expect(page.getByRole('status')).toHaveText('100 selected');
});

test('a hidden tab holds no stream, and catches up when it is shown', async ({ page, context, user }) => {
  const streams = watchStreams(context);
  await page.goto('/');
  await save(user, 'Owls');
  await expect(row(page, 'Owls')).toBeVisible();
  await expect.poll(() => streams().length).toBe(1);
  await setHidden(page, true);
  await expect.poll(() => streams().length).toBe(0);
  await save(user, 'Herons');
  await setHidden(page, false);
  await expect(row(page, 'Herons')).toBeVisible();
});

test('a stream that is refused renews its token, and tries until it gets through', async ({ page, user }) => {
  const refusals = [401, 503];
  let renewals = 0;
  await page.route('**/bookmarks/events', (route) => {
    const status = refusals.shift();
    return status ? route.fulfill({ status }) : route.continue();
  });
  page.on('request', (request) => request.url().includes('/api/auth/') && request.method() === 'POST' && renewals++);
  const opened = page.waitForResponse((response) => response.url().endsWith('/events') && response.ok());
  await page.goto('/');
  await opened;
  // The first is the page's own, as it loads.
  expect(renewals).toBe(2);
  await save(user, 'Owls');
  await expect(row(page, 'Owls')).toBeVisible();
});

test('ten tabs on plain http share one stream, which outlives its tab and a restart', async ({
  context,
  emptyDogear,
}) => {
  test.slow();
  const user = await newUser(emptyDogear);
  const streams = watchStreams(context);
  const tabs = [];
  for (let n = 0; n < 10; n++) {
    const tab = await context.newPage();
    await tab.goto(`http://${LAN_NAME}:${emptyDogear.ports.web}`);
    if (n === 0) await enter(tab, 'Sign in', user);
    await expect(box(tab)).toBeVisible();
    tabs.push(tab);
  }
  expect(await tabs[0].evaluate(() => 'locks' in navigator)).toBe(false);
  async function expectEverywhere(title) {
    for (const tab of context.pages()) await expect(row(tab, title)).toBeVisible();
    await expect.poll(() => streams().length).toBe(1);
  }

  await saveLink(tabs[9], 'https://example.org/owls');
  await expectEverywhere('example.org/owls');

  await streams()[0].close();
  await save(user, 'Herons');
  await expectEverywhere('Herons');

  await emptyDogear.restart();
  await save(user, 'Wrens');
  await expectEverywhere('Wrens');
});

test('a change that arrives while the list is being scrolled does not take the scrolling back', async ({
  page,
  user,
}) => {
  await user.client.imports.start(exportOf(100));
  await expect.poll(() => user.client.bookmarks.count()).toBe(100);
  await page.goto('/');
  await expect(row(page, 'Link 100')).toBeVisible();
  await page.evaluate(() => window.scrollTo(0, 600));
  // A pixel in every task, so that some fall between the app's look at the rows and its drawing of the new ones.
  const scrolling = page.evaluate(
    () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        let [step, wanted] = [0, window.scrollY];
        port1.addEventListener('message', () => {
          const isDone = document.querySelector('[aria-label=Renamed]');
          if (isDone || window.scrollY !== wanted) return resolve(window.scrollY - wanted);
          wanted = 600 + (++step % 97);
          window.scrollTo(0, wanted);
          port2.postMessage(null);
        });
        port1.start();
        port2.postMessage(null);
      }),
  );
  const { id } = await user.client.bookmarks.lookup('https://example.org/85');
  await user.client.bookmarks.update(id, { title: 'Renamed' });
  expect(await scrolling).toBe(0);
});
