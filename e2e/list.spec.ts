import { box, button, editPanel, field, row, rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { found, openLinks, scrollTo } from './library.ts';
import { expect, test } from './support/index.ts';

const save = (user, title, fields) =>
  user.client.bookmarks.create({ url: `https://example.org/${title}`, title, ...fields });

onLaptopAndPhone(() => {
  test('a row leaves the list when it no longer matches', async ({ page, user }) => {
    for (const title of ['Owls', 'Herons', 'Wrens']) await save(user, title, { unread: true, archived: true });
    await page.goto('/?q=is:unread+is:archived');
    await button(row(page, 'Wrens'), 'Edit').click();
    await field(editPanel(page), 'Unread').uncheck();
    await button(editPanel(page), 'Save').click();
    await expect(page.getByRole('status')).toHaveText('2 results');
    await expect(rows(page)).toHaveText([/Herons/, /Owls/]);

    await button(row(page, 'Herons'), 'Unarchive').click();
    await expect(rows(page)).toHaveText([/Owls/]);
    await button(page, 'Undo').click();
    await expect(rows(page)).toHaveText([/Herons/, /Owls/]);
  });

  test('the trash lists the last deleted first', async ({ page, user }) => {
    const [owls, herons, wrens] = [await save(user, 'Owls'), await save(user, 'Herons'), await save(user, 'Wrens')];
    for (const { id } of [herons, wrens, owls]) await user.client.bookmarks.trash(id);
    await page.goto('/?q=is:trashed');
    await expect(rows(page)).toHaveText([/Owls/, /Wrens/, /Herons/]);
    await expect(field(page, 'Sort by').locator(':checked')).toHaveText('Last deleted');
  });

  test('a host is shown in its own script, unless it imitates another', async ({ page, user }) => {
    await save(user, 'Example', { url: 'https://пример.рф/' });
    await save(user, 'Imitation', { url: 'https://ехаmрlе.org/' });
    await page.goto('/');
    await expect(row(page, 'Imitation')).toContainText('xn--');
    await row(page, 'Example').getByRole('link', { name: 'пример.рф' }).click();
    await expect(box(page)).toHaveValue('site:пример.рф');
    await expect(rows(page)).toHaveText([/Example/]);
  });
});

test('far down a list, a row leaves that a change elsewhere takes out of the search', async ({ page, user }) => {
  await openLinks(page, user, 500, '/?q=-is:archived');
  await scrollTo(page, row(page, 'Link 50'));
  const { id } = await user.client.bookmarks.lookup('https://example.org/50');
  await user.client.bookmarks.update(id, { archived: true });
  await found(user, 'is:archived').toBe(1);
  await expect(row(page, 'Link 50')).toBeHidden();
  await expect(row(page, 'Link 49')).toBeInViewport();
});
