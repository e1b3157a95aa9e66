import { box, button, row, rows } from './controls.ts';
import { expect, test } from './support/index.ts';

const option = (page, name) => page.getByRole('listbox', { name: 'Completions' }).getByRole('option', { name });

test('the box completes tags, folders and operators, and leaves Enter to a link', async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://a.example', title: 'Owls', tags: ['to read'], unread: true });
  await user.client.bookmarks.create({ url: 'https://b.example', title: 'Bees', tags: ['c#'], folder: ['Dev', 'Web'] });
  await page.goto('/');
  await expect(rows(page)).toHaveCount(2);

  async function choose(typed, name) {
    await page.keyboard.type(typed);
    await expect(option(page, name)).toBeVisible();
    await page.keyboard.press('ArrowDown');
    await expect(box(page)).toHaveAttribute('aria-activedescendant', await option(page, name).getAttribute('id'));
    await page.keyboard.press('Enter');
  }
  await choose('/#TO', 'tag:"to read"');
  await choose('is', 'is:');
  await choose('unre', 'is:unread');
  await expect(box(page)).toHaveValue('tag:"to read" is:unread ');
  await expect(rows(page)).toHaveText([/Owls/]);

  // However many keys it took, the search is one step in the history.
  await expect(page).toHaveURL(/is%3Aunread$/);
  await page.goBack();
  await expect(page).toHaveURL('/');
  await expect(box(page)).toBeEmpty();

  await box(page).fill('folder:we bees');
  for (let n = 0; n < ' bees'.length; n++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('b');
  await option(page, 'folder:Dev/Web').click();
  await page.keyboard.type('#c');
  await expect(box(page)).toHaveValue('folder:Dev/Web #cbees');

  await box(page).fill('#c');
  await expect(option(page, '#c#')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(box(page)).toHaveAttribute('aria-expanded', 'false');
  await expect(box(page)).toHaveValue('#c');

  await box(page).fill('https://c.example/(#c');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(row(page, 'c.example/(#c')).toBeVisible();
});

test('a search that fails says what to try', async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://a.example', title: 'Writing a compiler' });
  await page.goto('/?q=compilre');
  await page.getByRole('link', { name: 'compiler', exact: true }).click();
  await expect(box(page)).toHaveValue('compiler');
  await expect(rows(page)).toHaveCount(1);

  await button(page, 'Search tips').click();
  await expect(page.getByRole('search')).toContainText('site:example.org');

  await box(page).fill('owl '.repeat(5000));
  await expect(page.getByRole('alert')).toContainText('2,000');
  await box(page).fill(`${'('.repeat(40)}owl`);
  await expect(page.getByRole('alert')).toContainText('32');
});

test('a search is asked for once, and until it is answered the rows stay as they were found', async ({
  page,
  user,
}) => {
  await user.client.bookmarks.create({ url: 'https://a.example', title: 'Owls' });
  await user.client.bookmarks.create({ url: 'https://b.example', title: 'Owls and bees' });
  // The event stream is kept waiting, since the app reads everything again once it opens.
  await page.route('**/bookmarks/events', () => undefined);
  await page.goto('/?q=owls');
  const list = page.getByRole('list', { name: 'Bookmarks' });
  await expect(list.locator('mark')).toHaveText(['Owls', 'Owls']);

  const held = [];
  await page.route(/\/api\/bookmarks\?q=bees/, (route) => void held.push(route));
  await box(page).fill('bees');
  await expect(page.getByRole('status').filter({ hasText: '1 result' })).toBeVisible();
  await expect(list).toHaveAttribute('aria-busy', 'true');
  await expect(list.locator('mark')).toHaveText(['Owls', 'Owls']);

  await expect.poll(() => held).toHaveLength(1);
  await held[0].continue();
  await expect(list.locator('mark')).toHaveText(['bees']);
  await expect(list).toHaveAttribute('aria-busy', 'false');
  expect(held).toHaveLength(1);
});
