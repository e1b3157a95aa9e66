import { readFile } from 'node:fs/promises';
import { button, chooseFile, exportOf, row, rows } from './controls.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

async function exportAs(page, format) {
  const download = page.waitForEvent('download');
  await page.getByRole('radio', { name: format, exact: true }).check();
  await button(page.getByRole('dialog'), 'Export').click();
  expect((await download).suggestedFilename()).toMatch(new RegExp(`^dogear-.+\\.${format.toLowerCase()}$`));
  return readFile(await (await download).path(), 'utf8');
}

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
  await button(page, 'Export everything').click();
  const exported = await exportAs(page, 'HTML');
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

test('a search and a selection are exported in the chosen format', async ({ page, user }) => {
  for (const title of ['Apple pie', 'Apple tart', 'Plum jam']) {
    await user.client.bookmarks.create({ url: `https://example.org/${title.length}${title[0]}`, title });
  }
  await page.goto('/?q=apple');
  await button(page, 'Export these results').click();
  await expectSound(page, page.getByRole('dialog', { name: 'Export these results' }));
  expect(JSON.parse(await exportAs(page, 'JSON'))).toMatchObject([{ title: 'Apple pie' }, { title: 'Apple tart' }]);

  await row(page, 'Apple tart').getByRole('checkbox').click();
  await button(page, 'Export').click();
  expect((await exportAs(page, 'CSV')).match(/Apple \w+/g)).toEqual(['Apple tart']);
});

test('an export includes saved copies when asked', async ({ page, user }) => {
  await user.client.imports.start(JSON.stringify([{ url: 'https://a.test/', is_archived: 0, content: 'Otters' }]));
  await expect.poll(() => user.client.bookmarks.count({ q: 'otters' })).toBe(1);
  await page.goto('/import');
  await button(page, 'Export everything').click();
  const copies = page.getByRole('checkbox', { name: 'Include saved copies of pages' });
  await expect(copies).toBeDisabled();
  await page.getByRole('radio', { name: 'NDJSON' }).check();
  await copies.check();
  expect(JSON.parse(await exportAs(page, 'JSON'))).toMatchObject([{ copy: { text: 'Otters' } }]);
});

test('an export that fails saves nothing, and can be tried again', async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://example.org/kept' });
  await page.route('**/bookmarks/export?*', (route) => route.abort(), { times: 1 });
  await page.goto('/import');
  await button(page, 'Export everything').click();
  await button(page, 'Export').click();
  await expect(page.getByText('Nothing was exported.')).toBeVisible();
  const download = page.waitForEvent('download');
  await button(page, 'Try again').click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('example.org/kept');
});

test('an upload shows its progress, the report names each problem’s place, and it is undone', async ({
  page,
  user,
}) => {
  await user.client.bookmarks.create({ url: 'https://example.org/1' });
  await page.goto('/import');
  const network = await page.context().newCDPSession(page);
  const limitUpload = (uploadThroughput) =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await network.send('Network.enable');
  await limitUpload(30_000);
  await chooseFile(page, 'old.html', `<DT><A HREF="place:sort=8">Recent</A>\n${exportOf(3)}${' '.repeat(1_000_000)}`);
  const bar = page.getByRole('progressbar', { name: 'Upload progress' });
  await expect(bar).toHaveAttribute('aria-valuenow', /^[1-9]\d?$/);
  await expectSound(page, bar);
  await limitUpload(-1);

  await expect(page.getByText(/2 new.*1 already here.*1 skipped.*Read as bookmarks HTML/)).toBeVisible();
  await page.getByText(/^\d problems?$/).click();
  await expectSound(page, page.getByText(/^line 1 Skipped/));

  await button(page, 'Undo import').click();
  await expectSound(page, page.getByRole('dialog', { name: 'Undo this import?' }));
  await button(page, 'Move to the trash').click();
  await expect(page.getByText('Moved 2 bookmarks to the trash')).toBeVisible();
  await expect(page.getByText(/^Undone /)).toBeVisible();
  await expect(page.getByRole('link', { name: 'All 1' })).toBeVisible();
});
