import { box, button, editPanel, field, row, rows, saveLink } from './controls.ts';
import { REFUSAL } from './library.ts';
import { expect, test } from './support/index.ts';

const owls = { url: 'https://example.org/owls', title: 'Owls' };

test('a pasted link is saved once', async ({ page, user }) => {
  await page.goto('/');
  await saveLink(page, owls.url);
  await expect(row(page, 'example.org/owls')).toBeVisible();
  await expect(box(page)).toBeEmpty();

  await saveLink(page, `${owls.url}/?utm_source=mail`);
  await expect(page.getByRole('search')).toContainText('Already saved');
  await saveLink(page, 'javascript:alert(1)');
  await expect(page.getByRole('search')).toContainText('must not be a javascript: address');
  expect(await user.client.bookmarks.count()).toBe(1);
});

test('typing searches, and the address bar holds the search and the sort', async ({ page, user }) => {
  for (const title of ['Barn owls', 'Herons', 'Snowy owls']) {
    await user.client.bookmarks.create({ url: `https://example.org/${title.length}`, title });
  }
  await page.goto('/');
  await expect(rows(page)).toHaveCount(3);
  await page.keyboard.type('/owls');
  await expect(rows(page)).toHaveCount(2);
  await expect(rows(page)).toContainText(['Snowy owls', 'Barn owls']);
  await page.getByRole('combobox', { name: 'Sort by' }).selectOption('Oldest');
  await expect(page).toHaveURL('/?q=owls&sort=oldest');

  await page.reload();
  await expect(rows(page)).toContainText(['Barn owls', 'Snowy owls']);
  await expect(page.getByRole('status')).toHaveText('2 results');
  await box(page).fill('penguins');
  await expect(page.getByRole('heading', { name: 'Nothing matches' })).toBeVisible();
  await page.goBack();
  await expect(box(page)).toHaveValue('owls');
});

test('a rating is set in halves and cleared, by mouse and by keyboard', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create(owls);
  const stored = () => expect.poll(async () => (await bookmark.refresh()).rating);
  const stars = row(page, 'Owls').getByRole('slider', { name: 'Rating' });
  await page.goto('/');

  const { width, height } = await stars.boundingBox();
  await stars.click({ position: { x: width * 0.65, y: height / 2 } });
  await expect(stars).toHaveAttribute('aria-valuetext', '3.5 of 5 stars');
  await stored().toBe(7);

  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) await stars.press(key);
  await stored().toBe(9);

  await button(page, 'Clear rating').click();
  await expect(stars).toHaveAttribute('aria-valuetext', 'Not rated');
  await stored().toBeNull();
});

test('the side panel edits a bookmark, and shows its owner', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create(owls);
  const panel = editPanel(page);
  const title = '<b>Owls</b> & "others"';
  await page.goto('/');
  await button(row(page, 'Owls'), 'Edit').click();
  await expect(panel).toContainText(user.username);

  await field(panel, 'Title').fill(title);
  await field(panel, 'Folder').fill('Nature/Birds');
  await field(panel, 'Tags').fill('to read');
  await field(panel, 'Address').fill('javascript:void 0');
  await button(panel, 'Save').click();
  await expect(field(panel, 'Address')).toHaveAccessibleDescription(/must not be a javascript: address/);

  await field(panel, 'Address').fill(owls.url);
  await button(panel, 'Save').click();
  await expect(button(row(page, title), 'Edit')).toBeFocused();
  expect(await bookmark.refresh()).toMatchObject({ title, folder: ['Nature', 'Birds'], tags: ['to read'] });
});

test('a deletion is undone', async ({ page, user }) => {
  await user.client.bookmarks.create(owls);
  const stored = () => expect.poll(() => user.client.bookmarks.count());
  await page.goto('/');
  await button(row(page, 'Owls'), 'Delete').click();
  await expect(row(page, 'Owls')).toBeHidden();
  await stored().toBe(0);

  await button(page, 'Undo').click();
  await expect(row(page, 'Owls')).toBeVisible();
  await stored().toBe(1);
});

test('an action shows at once, and rolls back with a reason when it fails', async ({ page, user }) => {
  await user.client.bookmarks.create({ ...owls, rating: 4 });
  const stars = page.getByRole('slider', { name: 'Rating' });
  await page.goto('/');
  await expect(stars).toBeVisible();

  const held = new Promise((resolve) => void page.route('**/api/bookmarks/bulk', resolve, { times: 1 }));
  await stars.press('End');
  await expect(stars).toHaveAttribute('aria-valuenow', '10');
  await (await held).fulfill(REFUSAL);
  await expect(page.getByText('The bookmark was not changed. That is not allowed.')).toBeVisible();
  await expect(stars).toHaveAttribute('aria-valuenow', '4');

  await page.route('**/api/**', (route) => route.abort());
  await button(page, 'Delete').click();
  await expect(page.getByText('may or may not have been deleted. The server could not be reached')).toBeVisible();
  await expect(row(page, 'Owls')).toBeVisible();

  await saveLink(page, 'https://example.org/kept');
  await expect(page.getByRole('region', { name: 'Waiting links' })).toContainText('https://example.org/kept');
});
