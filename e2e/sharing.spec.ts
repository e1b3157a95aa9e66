import { expect, test } from './support/index.ts';

test('a shared search is seen signed out with script off, until it is revoked', async ({ browser, page, user }) => {
  const title = '<b>Wrens</b> & other small birds';
  await user.client.bookmarks.create({ url: 'https://example.org/wren', title, tags: ['birds'], notes: 'Private' });
  await user.client.bookmarks.create({ url: 'https://example.org/oak', title: 'Oaks' });
  await user.client.searches.create({ name: 'Birds', q: '#birds' });

  await page.goto('/');
  await page.getByRole('list', { name: 'Saved searches' }).getByRole('link', { name: 'Birds' }).click();
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Share search' });
  await dialog.getByRole('button', { name: 'Make a public link' }).click();
  const url = await dialog.getByRole('group', { name: 'Public link' }).locator('code').innerText();
  await dialog.getByRole('button', { name: 'Copy' }).click();
  await expect(dialog.getByRole('button', { name: 'Copied' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('link', { name: 'Birds, public' })).toBeVisible();

  const outside = await browser.newContext({ javaScriptEnabled: false, colorScheme: 'dark' });
  const visitor = await outside.newPage();
  await visitor.goto(url);
  await expect(visitor.getByRole('heading')).toHaveText(['Birds', title]);
  await expect(visitor.getByRole('link', { name: title })).toHaveAttribute('href', 'https://example.org/wren');
  await expect(visitor.locator('body')).not.toContainText('Private');
  // The content security policy lets the page's style through.
  await expect(visitor.locator('body')).toHaveCSS('background-color', 'rgb(28, 25, 22)');

  await expect(page.getByRole('button', { name: 'Public', exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Edit saved search' }).click();
  await page.getByRole('button', { name: 'Sharing' }).click();
  await dialog.getByRole('button', { name: 'Stop sharing' }).click();
  await expect(dialog).toContainText('is private');
  expect((await visitor.reload())?.status()).toBe(404);
  await expect(visitor.getByRole('heading')).toHaveText('Nothing is shared here');
  await outside.close();
});

test("on a phone, a public search's buttons are in view", async ({ page, user }) => {
  const { searches } = user.client;
  await searches.share((await searches.create({ name: 'Birds', q: '#birds' })).id);
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto('/?q=%23birds');
  await page.getByRole('button', { name: 'Public', exact: true }).click();
  for (const text of ['Stopping ends this link for good', 'Stop sharing', 'Done']) {
    await expect(page.getByText(text)).toBeInViewport({ ratio: 1 });
  }
});
