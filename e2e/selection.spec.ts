import { button, row, rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { action, found, openLinks, tick } from './library.ts';
import { expect, test } from './support/index.ts';

const save = (user, n) => user.client.bookmarks.create({ url: `https://example.org/${n}`, title: `Link ${n}` });

onLaptopAndPhone(() => {
  test('all results are those of that moment, less the rows that are unticked', async ({ page, user }) => {
    const status = page.getByRole('status');
    await openLinks(page, user, 289, '/?q=link');
    await tick(page, 289).click();
    await button(page, 'Select all 289 results').click();
    await tick(page, 288).click();
    await expect(status).toHaveText('288 selected');

    await save(user, 290);
    await save(user, 291);
    await expect(tick(page, 291)).not.toBeChecked();
    await tick(page, 290).click();
    await expect(status).toHaveText('289 selected');
    await action(page, 'Delete').click();
    await found(user, '').toBe(2);
    await expect(rows(page)).toHaveText([/Link 291/, /Link 288/]);
  });

  test('a match that arrives after all were selected is left alone', async ({ page, user }) => {
    await openLinks(page, user, 3, '/?q=link');
    await tick(page, 3).click();
    await button(page, 'Select all 3 results').click();
    await expect(button(page, 'Select all 3 results')).toBeHidden();
    await save(user, 4);
    await expect(row(page, 'Link 4')).toBeVisible();
    await action(page, 'Archive').click();
    await found(user, 'is:archived').toBeGreaterThan(0);
    expect(await user.client.bookmarks.count({ q: '-is:archived' })).toBe(1);
  });

  test('emptying the trash spares what was deleted after the question was asked', async ({ page, user }) => {
    const { bookmarks } = user.client;
    const [first, second, late] = [await save(user, 1), await save(user, 2), await save(user, 3)];
    await bookmarks.bulk({ ids: [first.id, second.id], trash: true });
    await page.goto('/?q=is:trashed');
    await button(page, 'Empty trash').click();
    await expect(page.getByRole('dialog')).toContainText('2 bookmarks will be gone');
    await bookmarks.trash(late.id);
    await button(page.getByRole('dialog'), 'Delete for good').click();
    await expect(page.getByText('Deleted 2 bookmarks for good')).toBeVisible();
    await expect(rows(page)).toHaveText([/Link 3/]);
  });
});
