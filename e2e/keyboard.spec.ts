import { box, button, editPanel, field, row, rows } from './controls.ts';
import { found, openLinks } from './library.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

const title = (page, n) => page.getByRole('link', { name: `Link ${n}`, exact: true });

for (const [colorScheme, width] of [
  ['dark', 1280],
  ['light', 360],
]) {
  test.describe(`by keyboard alone, ${colorScheme} at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 740 }, contextOptions: { reducedMotion: 'reduce' } });

    test('the focus follows j and k past the first page, and outlasts scrolling', async ({ page, user }) => {
      await openLinks(page, user, 130);
      await page.keyboard.type('j'.repeat(95));
      await expect(page.locator('[aria-setsize="130"]').first()).toBeAttached();
      await page.keyboard.type(`${'j'.repeat(16)}k`);
      await expect(title(page, 21)).toBeFocused();
      await expect(row(page, 'Link 21')).toBeInViewport({ ratio: 0.95 });
      await expect(row(page, 'Link 21')).toHaveCSS('outline-style', 'solid');

      await page.keyboard.press('Home');
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
      await expect(title(page, 130)).toBeInViewport();
      await expect(title(page, 21)).toBeFocused();
      await page.keyboard.press('j');
      await expect(title(page, 130)).toBeFocused();
    });

    test('bookmarks are edited, archived, selected, deleted and brought back', async ({ page, user }) => {
      const { keyboard } = page;
      await openLinks(page, user, 5);
      await keyboard.type('je');
      await expect(field(editPanel(page), 'Title')).toBeFocused();
      await keyboard.press('Escape');
      await expect(title(page, 5)).toBeFocused();

      await keyboard.press('a');
      await found(user, 'is:archived').toBe(1);
      await keyboard.press('Delete');
      await expect(title(page, 4)).toBeFocused();
      await keyboard.type('zz');
      await expect(page.getByText('Undone: Archived')).toBeVisible();
      await found(user, '-is:archived').toBe(5);

      await keyboard.type('xjj');
      await keyboard.press('Shift+X');
      await expect(page.getByRole('status')).toHaveText('3 selected');
      await expectSound(page, button(page, 'Clear selection'));
      await keyboard.press('?');
      await expect(button(page, 'Close')).toBeFocused();
      await keyboard.press('Escape');
      await expect(title(page, 2)).toBeFocused();
      await keyboard.press('Delete');
      await expect(rows(page)).toHaveText([/Link 5/, /Link 1/]);
      await expect(title(page, 1)).toBeFocused();
      await found(user, '').toBe(2);
      await keyboard.press('z');
      await expect(rows(page)).toHaveCount(5);
    });

    test('n saves, o opens, ? helps, and no key acts while typing', async ({ page, user, dogear }) => {
      const { keyboard } = page;
      const url = `${dogear.url}/profile`;
      await openLinks(page, user, 1);
      await keyboard.type('j/jaxz?n');
      await expect(box(page)).toHaveValue('jaxz?n');
      await expect(page.getByRole('status')).toHaveText('0 results');
      await keyboard.press('Escape');
      await keyboard.press('Escape');
      await expect(row(page, 'Link 1')).not.toContainText('Archived');

      await keyboard.press('n');
      await expect(field(page, 'Address')).toBeFocused();
      await keyboard.insertText(url);
      await keyboard.press('Enter');
      await expect(rows(page)).toHaveCount(2);
      const opened = page.context().waitForEvent('page');
      await keyboard.type('jko');
      await expect(await opened).toHaveURL(url);

      await keyboard.press('?');
      await expectSound(page, page.getByRole('dialog', { name: 'Keyboard shortcuts' }));
      await keyboard.press('Delete');
      await keyboard.press('Tab');
      await keyboard.press('Space');
      await expect(field(page, 'Use these shortcuts')).not.toBeChecked();
      await keyboard.press('Escape');
      await expect(rows(page).first().getByRole('link').first()).toBeFocused();
      await keyboard.press('Delete');
      await expect(rows(page)).toHaveCount(2);
    });
  });
}
