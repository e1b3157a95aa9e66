import { newUser } from '@dogear/shared/testing/harness';
import { button, enter, field } from './controls.ts';
import { expect, test } from './support/index.ts';

const url = 'https://birds.example/owls?a=1&b=50%25#part';
const savePage = (params) => `/save?${new URLSearchParams(params)}`;
const heading = (page, name) => page.getByRole('heading', { name, exact: true });

test('a shared link outlasts a sign-in, gets suggested tags, and is saved only when asked', async ({
  page,
  dogear,
}) => {
  const user = await newUser(dogear);
  await user.client.bookmarks.create({ url: 'https://birds.example/wrens', tags: ['birds'] });
  await page.goto(savePage({ text: `Owls at night ${url}`, tags: 'to read' }));
  await enter(page, 'Sign in', user);
  await expect(field(page, 'Address')).toHaveValue(url);
  await button(page.getByRole('group', { name: 'Suggested tags' }), 'birds').click();
  expect(await user.client.bookmarks.count()).toBe(1);

  await button(page, 'Save').click();
  await expect(heading(page, 'Saved')).toBeVisible();
  expect(await user.client.bookmarks.lookup(url)).toMatchObject({ title: 'Owls at night', tags: ['to read', 'birds'] });
});

test('a link that is saved already is edited, and loses nothing', async ({ page, user }) => {
  const kept = { title: 'My title', notes: 'Mine', rating: 7, folder: ['Nature'] };
  const bookmark = await user.client.bookmarks.create({ url, tags: ['birds'], ...kept });
  await page.goto(savePage({ url, title: 'The page’s title', tags: 'night' }));
  await expect(heading(page, 'Already saved')).toBeVisible();
  await field(page, 'Description').fill('They hoot.');
  await button(page, 'Save changes').click();
  await expect(heading(page, 'Saved')).toBeVisible();
  expect(await bookmark.refresh()).toMatchObject({ ...kept, tags: ['birds', 'night'], description: 'They hoot.' });
});

test('an address that cannot be saved says why', async ({ page, user }) => {
  await page.goto(savePage({ url: 'javascript:void 0' }));
  await button(page, 'Save').click();
  await expect(page.getByText('must not be a javascript: address')).toBeVisible();
  expect(await user.client.bookmarks.count()).toBe(0);
});

test('the bookmarklet offers the page that it is clicked on, and closes', async ({ page, context, user, dogear }) => {
  await page.goto('/');
  const script = await page.getByRole('link', { name: 'Save to Dogear' }).getAttribute('href');
  const address = `${dogear.url}/elsewhere?a=1&b=50%25#part`;
  const body = '<title>Owls & 100%</title><a>Bookmarklet</a>';
  await page.route('**/elsewhere*', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(address);
  await page.getByText('Bookmarklet').evaluate((link, href) => link.setAttribute('href', href), script);

  const opened = context.waitForEvent('page');
  await page.getByText('Bookmarklet').click();
  const popup = await opened;
  await expect(button(popup, 'Save')).toBeFocused();
  expect(await user.client.bookmarks.count()).toBe(0);

  await Promise.all([popup.waitForEvent('close'), popup.keyboard.down('Enter')]);
  expect((await user.client.bookmarks.list()).items).toMatchObject([{ url: address, title: 'Owls & 100%' }]);
});
