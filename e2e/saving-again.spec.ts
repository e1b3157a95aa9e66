import { box, button, field, row, saveLink } from './controls.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

const SAVES = '**/api/bookmarks';
const url = 'https://birds.example/owls';
const mine = { url, title: 'My owls', description: 'They hoot.', notes: 'Mine' };
const savePage = (params) => `/save?${new URLSearchParams(params)}`;
const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const offer = (page) => page.getByRole('search');

test('a passage is added to a link that is saved already', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create(mine);
  await page.goto(savePage({ url, title: 'Owls | Birds', text: 'They fly at night.' }));
  await button(page, 'Save changes').click();
  await expect(heading(page, 'Saved')).toBeVisible();
  expect(await bookmark.refresh()).toMatchObject({ ...mine, description: 'They hoot.\n\nThey fly at night.' });
});

test('a second save that had to wait loses nothing, and its page tells of the delivery', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create(mine);
  await page.route('**/api/bookmarks/lookup*', (route) => route.abort());
  // The first save arrives, and only its answer is lost.
  await page.route(SAVES, async (route) => {
    await route.fetch();
    await route.abort();
  });
  await page.goto(savePage({ url, title: 'Owls | Birds' }));
  await field(page, 'Title').fill('Night birds');
  await field(page, 'Description').fill('They fly.');
  await button(page, 'Save').click();
  await expect(heading(page, 'Kept for later')).toBeVisible();

  await page.unrouteAll({ behavior: 'wait' });
  await expect(heading(page, 'Saved')).toBeVisible();
  await expect(page.getByRole('status')).toContainText('the other title is in its notes');
  expect(await bookmark.refresh()).toMatchObject({
    title: 'My owls',
    description: 'They hoot.\n\nThey fly.',
    notes: 'Mine\n\nAlso saved as: Night birds',
  });
});

test('the save page follows a waiting link that is discarded, or that another tab delivers', async ({
  page,
  context,
  user,
}) => {
  await page.route(SAVES, (route) => route.abort());
  await page.goto(savePage({ url, title: 'Owls' }));
  await button(page, 'Save').click();
  await button(page, 'Discard').click();
  await expect(heading(page, 'Not saved')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(heading(page, 'Kept for later')).toBeVisible();

  await (await context.newPage()).goto('/');
  await expect(heading(page, 'Saved')).toBeVisible();
  expect(await user.client.bookmarks.lookup(url)).toMatchObject({ title: 'Owls' });
});

test('a pasted link that is in the trash says so, and comes back into view', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create({ ...mine, archived: true, created_at: '2019-03-03T12:00:00Z' });
  await user.client.bookmarks.trash(bookmark.id);
  await user.client.bookmarks.create({ url: 'https://birds.example/wrens', title: 'Wrens' });
  await page.goto('/');
  await box(page).fill(url);
  await expectSound(page, offer(page).getByText('In the trash since'));
  await box(page).press('Enter');
  await expect(page.getByText('Back from the trash')).toBeVisible();
  await expect(row(page, 'My owls')).toBeVisible();
  await expect(row(page, 'Wrens')).toBeHidden();
  expect(await bookmark.refresh()).toMatchObject({ ...mine, archived: false });
});

test('the box tells links from words, and from names that only look like links', async ({ page, user }) => {
  await page.goto('/');
  for (const name of ['node.js', 'README.md']) {
    await saveLink(page, name);
    await expect(page).toHaveURL(`/?q=${name}`);
  }
  await box(page).fill('docs.rs');
  await button(offer(page), 'Save').click();
  await expect(row(page, 'docs.rs')).toBeVisible();
  await saveLink(page, `Source: Bird News ${url} #birds`);
  await expect(row(page, 'Source: Bird News')).toBeVisible();
  await saveLink(page, `https://birds.example/wrens ${url}`);
  await expect(page.getByText('1 link saved, 1 link already saved')).toBeVisible();
  expect((await user.client.bookmarks.list({ sort: 'oldest' })).items).toMatchObject([
    { url: 'https://docs.rs' },
    { url, tags: ['birds'] },
    { url: 'https://birds.example/wrens' },
  ]);
});

test('the New dialog adds to a link that is saved already', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create(mine);
  await page.goto('/');
  await expect(row(page, 'My owls')).toBeVisible();
  await page.keyboard.press('n');
  await field(page, 'Address').fill(`Source: Bird News ${url}`);
  await field(page, 'Address').press('Enter');
  await expect(page.getByText('It keeps its title')).toBeVisible();
  expect(await bookmark.refresh()).toMatchObject({
    title: 'My owls',
    notes: 'Mine\n\nAlso saved as: Source: Bird News',
  });
});
