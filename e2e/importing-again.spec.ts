import { button, chooseFile, exportOf } from './controls.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

test('each of several files is imported or refused by name, and a refusal can be closed', async ({ page, user }) => {
  await page.goto('/');
  await expect(page.getByText('Your library is empty')).toBeVisible();
  const files = {
    'first.html': exportOf(2),
    'scan.pdf': '%PDF-1.7\n',
    'third.txt': 'https://a.test/3',
    'empty.csv': '',
  };
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [name, content] of Object.entries(contents)) transfer.items.add(new File([content], name));
    return transfer;
  }, files);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });

  await expect(page.getByRole('heading', { name: 'Imported 1 link from third.txt' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Imported 2 links from first.html' })).toBeVisible();
  await expect(page.getByRole('alert')).toHaveText([/^scan\.pdf was not imported/, /^empty\.csv was not imported/]);
  await expect(page.getByText('Dogear imports').first()).toBeHidden();
  await expectSound(page, page.getByRole('alert').first());
  expect(await user.client.bookmarks.count()).toBe(3);

  await button(page, 'Dismiss the notice about scan.pdf').click();
  await page.getByRole('link', { name: 'All 3' }).click();
  await expect(page.getByText('1 file could not be imported')).toBeVisible();
  await button(page.getByRole('main'), 'Dismiss').click();
  await expect(page.getByText('could not be imported')).toBeHidden();
});

test('a file that is imported again offers its deleted links, and an undo says what it kept', async ({
  page,
  user,
}) => {
  const { bookmarks } = user.client;
  await page.goto('/import');
  await chooseFile(page, 'first.html', exportOf(2));
  await expect(page.getByRole('heading', { name: 'Imported 2 links' })).toBeVisible();
  await bookmarks.trash((await bookmarks.lookup('https://example.org/1')).id);

  await chooseFile(page, 'again.html', exportOf(3));
  await expectSound(page, page.getByText('Left in the trash: 1 link that you had deleted.'));
  expect(await bookmarks.count()).toBe(2);
  await button(page, 'Bring it back').click();
  await expect(page.getByText('Brought back 1 bookmark')).toBeVisible();

  await bookmarks.update((await bookmarks.lookup('https://example.org/3')).id, { rating: 9 });
  await button(page, 'Undo import').click();
  await button(page, 'Move to the trash').click();
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText(
    /Moved 1 bookmark to the trash.*Kept 1 bookmark that you edited since/,
  );
  await button(page, 'Trash those too').click();
  await expect(page.getByRole('link', { name: 'All 1' })).toBeVisible();
});
