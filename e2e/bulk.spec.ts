import { box, button, exportOf, field, row, rows } from './controls.ts';
import { action, found, openLinks, REFUSAL, tick } from './library.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test.describe(`${colorScheme} at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 740 }, contextOptions: { reducedMotion: 'reduce' } });

    test('a range of rows is tagged, moved, rated, marked and archived', async ({ page, user }) => {
      const dialog = page.getByRole('dialog');
      await openLinks(page, user, 5);
      await tick(page, 5).click();
      await tick(page, 3).click({ modifiers: ['Shift'] });
      await expect(page.getByRole('status')).toHaveText('3 selected');
      await expectSound(page, action(page, 'Tag'));

      await action(page, 'Tag').click();
      await field(dialog, 'Add tags').fill('c#');
      await field(dialog, 'Remove tags').fill('moved');
      await page.keyboard.press('Enter');
      await expectSound(page, dialog);
      await button(dialog, 'Apply').click();
      await found(user, '#c# -#moved').toBe(3);

      await action(page, 'Move').click();
      await field(dialog, 'Folder').fill('Work / Later');
      await button(dialog, 'Move').click();
      await action(page, 'Rate').click();
      await dialog.getByRole('slider').press('End');
      await button(dialog, 'Rate').click();
      await action(page, 'Unread').click();
      await action(page, 'Archive').click();
      await found(user, 'folder:Work/Later rating:10 is:unread is:archived').toBe(3);

      await button(page, 'Undo').last().click();
      await found(user, 'is:archived').toBe(0);
      await expect(row(page, 'Link 5')).not.toContainText('Archived');
      await row(page, 'Link 5').getByRole('link', { name: 'Work / Later' }).click();
      await expect(page.getByRole('status')).toHaveText('3 results');
    });

    test('every result is deleted, loaded or not, and comes back', async ({ page, user }) => {
      await user.client.bookmarks.create({ url: 'https://example.org/owls', title: 'Owls' });
      await user.client.imports.start(exportOf(260));
      await found(user, '').toBe(261);
      await page.goto('/?q=link');
      await tick(page, 260).click();
      await button(page, 'Select all 260 results').click();
      await action(page, 'Delete').click();
      await expect(page.getByText('Nothing matches')).toBeVisible();
      await found(user, '').toBe(1);

      await button(page, 'Undo').click();
      await expect(page.getByRole('status')).toHaveText('260 results');
      await expect(tick(page, 260)).not.toBeChecked();
    });

    test('the trash restores at once, and asks before it deletes for good', async ({ page, user }) => {
      const dialog = page.getByRole('dialog');
      await openLinks(page, user, 5);
      await user.client.bookmarks.bulk({ q: '', trash: true });
      await page.goto('/?q=is:trashed');
      await expectSound(page, page.getByText('after 30 days'));

      await button(row(page, 'Link 5'), 'Restore').click();
      await tick(page, 4).click();
      await action(page, 'Restore').click();
      await found(user, '').toBe(2);

      await button(row(page, 'Link 3'), 'Delete for good').click();
      await expectSound(page, dialog.getByText('Link 3'));
      await button(dialog, 'Delete for good').click();
      await expect(rows(page)).toHaveText([/Link 2/, /Link 1/]);

      await button(page, 'Empty trash').click();
      await button(dialog, 'Cancel').click();
      await found(user, 'is:trashed').toBe(2);
      await button(page, 'Empty trash').click();
      await button(dialog, 'Delete for good').click();
      await expect(page.getByText('The trash is empty')).toBeVisible();
      await found(user, '').toBe(2);
    });

    test('a row marks what matched, and shows the passage when its title does not', async ({ page, user }) => {
      const notes = `${'Nothing of note. '.repeat(200)}They nest in the Hauptstraße <b>tower</b>.`;
      await user.client.bookmarks.create({ url: 'https://example.org', title: 'Barn owls', notes });
      await page.goto('/');
      await box(page).fill('owl strasse');
      await expect(rows(page).locator('mark')).toHaveText(['owl', 'straße']);
      await expectSound(page, page.getByText('Hauptstraße <b>tower</b>'));
    });
  });
}

test('a bulk edit shows at once, and rolls back with a reason and the selection', async ({ page, user }) => {
  await openLinks(page, user, 3);
  await tick(page, 3).click();
  await tick(page, 1).click();
  const held = new Promise((resolve) => void page.route('**/api/bookmarks/bulk', resolve, { times: 1 }));
  await action(page, 'Delete').click();
  await expect(rows(page)).toHaveText([/Link 2/]);

  await (await held).fulfill(REFUSAL);
  await expect(page.getByRole('alert')).toContainText('were not deleted. That is not allowed.');
  await expect(page.getByRole('status')).toHaveText('2 selected');
  await expect(button(page, 'Undo')).toBeHidden();
  await button(page, 'Try again').click();
  await found(user, '').toBe(1);
});
