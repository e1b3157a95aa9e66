import { box, button, editPanel, exportOf, field, row } from './controls.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

const LONG = 'unbroken'.repeat(40);

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`every screen passes axe and fits, ${colorScheme} at ${width} px`, async ({ page, user }) => {
    const openSidebar = async () => width < 768 && (await button(page, 'Menu').click());
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 740 });
    await page.goto('/');
    await expectSound(page, page.getByText('Your library is empty'));

    await user.client.imports.start(exportOf(2));
    const { id } = await user.client.bookmarks.create({
      url: `https://example.org/${LONG}`,
      title: LONG,
      description: LONG,
      notes: `# Note\n\n[${LONG}](https://example.org) and \`code\``,
      folder: [LONG],
      tags: [LONG.slice(0, 200), 'עברית'],
      rating: 7,
      unread: true,
    });
    await user.client.searches.create({ name: LONG.slice(0, 100), q: 'link' });
    await page.reload();
    await expectSound(page, row(page, LONG));

    await button(row(page, LONG), 'Edit').click();
    await expectSound(page, editPanel(page).getByRole('heading', { name: 'Note' }));
    await field(editPanel(page), 'Description').fill(`Mine ${LONG}`);
    await field(editPanel(page), 'Tags').fill('mo');
    await expectSound(page, page.getByRole('option', { name: 'moved' }));
    await user.client.bookmarks.update(id, { description: 'Theirs' });
    await button(editPanel(page), 'Save').click();
    await expectSound(page, page.getByRole('radio', { name: 'Keep mine' }));
    await page.getByRole('radio', { name: 'Keep mine' }).check();
    await button(editPanel(page), 'Save').click();
    await expect(editPanel(page)).toBeHidden();

    await button(page, 'Search tips').click();
    await box(page).fill('nothing #');
    await expectSound(page, page.getByRole('option', { name: '#moved' }));
    await box(page).fill('shelg');
    await expectSound(page, page.getByText('Nothing matches'));

    await openSidebar();
    await button(page, 'Edit folder Shelf').click();
    await expectSound(page, page.getByRole('dialog', { name: 'Rename or move folder' }));
    await page.keyboard.press('Escape');
    await expect(button(page, 'Edit folder Shelf')).toBeFocused();
    await page.getByRole('link', { name: 'All tags' }).click();
    await expectSound(page, button(page, 'Edit tag moved'));

    await openSidebar();
    await page.getByRole('link', { name: 'Import and export' }).click();
    await expectSound(page, page.getByRole('heading', { name: 'Imported 2 links' }));

    await page.goto('/profile');
    await expectSound(page, button(page, 'Save profile'));

    await openSidebar();
    await expectSound(page, button(page, 'Sign out'));
    await button(page, 'Sign out').click();
    await expectSound(page, button(page, 'Sign in'));
  });
}
