import { box, button, editPanel, field, row, rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { action, openLinks, scrollTo, tick } from './library.ts';
import { expect, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test('Back returns to a search whose results were used', async ({ page, user }) => {
    await openLinks(page, user, 3);
    await box(page).pressSequentially('link 2');
    await expect(rows(page)).toHaveCount(1);
    await tick(page, 2).click();
    await action(page, 'Clear selection').click();
    await box(page).fill('link 3');
    await expect(page).toHaveURL('/?q=link+3');

    await page.goBack();
    await expect(box(page)).toHaveValue('link 2');
    await page.goBack();
    await expect(page).toHaveURL('/');
  });

  test('Back and a reload return to the place far down a list', async ({ page, user }) => {
    test.slow();
    await openLinks(page, user, 700);
    const reading = row(page, 'Link 100');
    await scrollTo(page, reading);
    const link = reading.getByRole('link', { name: '#moved' });
    await link.hover();
    const { y } = await reading.boundingBox();
    const expectInPlace = () => expect.poll(async () => (await reading.boundingBox()).y).toBeCloseTo(y, -1);
    await link.click();
    await expect(row(page, 'Link 700')).toBeInViewport();
    await user.client.bookmarks.create({ url: 'https://example.org/new' });

    await page.goBack();
    await expect(reading).toBeInViewport();
    await expectInPlace();
    await page.reload();
    await expectInPlace();
    await page.goForward();
    await expect(row(page, 'Link 700')).toBeInViewport();
  });

  test('Back closes the edit panel or a dialog, and is not spent on one that is closed', async ({ page, user }) => {
    await openLinks(page, user, 2);
    await row(page, 'Link 2').getByRole('link', { name: '#moved' }).click();
    await expect(box(page)).toHaveValue('#moved');
    await button(row(page, 'Link 2'), 'Edit').click();
    await field(editPanel(page), 'Notes').fill('Half a thought');
    await page.goBack();
    await expect(editPanel(page)).toBeHidden();
    await expect(box(page)).toHaveValue('#moved');

    await button(page, 'Reopen').click();
    await button(editPanel(page), 'Save').click();
    await tick(page, 1).click();
    await action(page, 'Move').click();
    await expect(page.getByRole('combobox', { name: 'Folder' })).toBeFocused();
    await page.goBack();
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(tick(page, 1)).toBeChecked();

    await action(page, 'Move').click();
    await button(page, 'Cancel').click();
    await page.goBack();
    await expect(page).toHaveURL('/');
    expect(await user.client.bookmarks.count({ q: 'thought' })).toBe(1);
  });
});

test('on a phone, Back closes the menu, and a link in the menu is one step', async ({ page, user }) => {
  const menu = page.getByRole('navigation', { name: 'Main' });
  await page.setViewportSize({ width: 360, height: 740 });
  await openLinks(page, user, 1);
  await box(page).fill('link');
  await expect(page).toHaveURL('/?q=link');
  await button(page, 'Menu').click();
  await expect(menu).toBeVisible();
  await page.goBack();
  await expect(menu).toBeHidden();

  await button(page, 'Menu').click();
  await menu.getByRole('link', { name: 'Trash' }).click();
  await expect(box(page)).toHaveValue('is:trashed');
  await page.goBack();
  await expect(box(page)).toHaveValue('link');
  await page.goBack();
  await expect(box(page)).toBeEmpty();
  await page.goForward();
  await expect(box(page)).toHaveValue('link');
});
