import { readFile } from 'node:fs/promises';
import { button, chooseFile, exportOf, row, rows } from './controls.ts';
import { expect, test } from './support/index.ts';

test('a browser’s export is imported, scrolled through, and exported again', async ({ page, user }) => {
  await page.goto('/');
  await chooseFile(page, 'bookmarks.html', exportOf(350));
  await expect(page.getByRole('heading', { name: 'Imported 350 links' })).toBeVisible();
  expect(await user.client.bookmarks.count()).toBe(350);

  await page.getByRole('link', { name: 'All 350' }).click();
  await expect(row(page, 'Link 350')).toContainText(/Sep 13, 2020.*Shelf.*#moved/);
  await expect(async () => {
    await page.keyboard.press('End');
    await expect(row(page, 'Link 1')).toBeInViewport({ timeout: 500 });
  }).toPass();
  expect(await rows(page).count()).toBeLessThan(50);

  await page.getByRole('link', { name: 'Import and export' }).click();
  const download = page.waitForEvent('download');
  await button(page, 'Export as HTML').click();
  const exported = await readFile(await (await download).path(), 'utf8');
  expect(exported.match(/HREF="https:\/\/example\.org\/\d+"/g)).toHaveLength(350);
});

test('a running import shows its progress on any page, and says when it is done', async ({ page, user }) => {
  await user.client.imports.start(exportOf(3));
  await expect.poll(() => user.client.imports.list()).toMatchObject([{ status: 'done' }]);
  // A real import is over too soon to be watched, so its report is held at half way.
  const [report] = await user.client.imports.list();
  await page.route('**/imports', (route) => route.fulfill({ json: [{ ...report, status: 'running', progress: 0.5 }] }));

  const progress = page.getByRole('progressbar', { name: 'Import progress' });
  for (const path of ['/import', '/']) {
    await page.goto(path);
    await expect(progress).toHaveAttribute('aria-valuenow', '50');
  }
  await page.unroute('**/imports');
  await expect(page.getByText('Import finished: 3 new bookmarks')).toBeVisible();
  await expect(progress).toBeHidden();
});

test('a file is dropped anywhere, and one without bookmarks is refused by name', async ({ page, user }) => {
  async function drop(name, content) {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.content], file.name));
        return transfer;
      },
      { name, content },
    );
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  }

  await page.goto('/');
  await expect(page.getByText('Your library is empty')).toBeVisible();
  await drop('scan.pdf', '%PDF-1.7\n');
  await expect(page.getByRole('alert')).toContainText(/scan\.pdf was not imported\..*bookmark/);
  await drop('bookmarks.html', exportOf(2));
  await expect(page.getByRole('heading', { name: 'Imported 2 links' })).toBeVisible();
  expect(await user.client.bookmarks.count()).toBe(2);
});
