import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

test('the API reference leads from an operation to its schema, and loads nothing from elsewhere', async ({ page }) => {
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/api/docs');

  await page.getByText('Save a link', { exact: true }).click();
  const operation = page.locator('#createBookmark');
  await expect(operation).toContainText('Needs the scope bookmarks:write');
  await operation.getByRole('link', { name: 'Bookmark', exact: true }).click();
  await expectSound(page, page.locator('#Bookmark').getByText('updated_at'));
  expect([...origins]).toEqual([new URL(page.url()).origin]);
});
