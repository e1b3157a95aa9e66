import { button, editPanel, field, row, rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { action, found, openLinks, tick, toasts } from './library.ts';
import { expect, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test('a double click acts once, whatever comes under the pointer', async ({ page, user, hasTouch }) => {
    async function twice(control) {
      await control.hover();
      const { x, y, width, height } = await control.boundingBox();
      const at = [x + width / 2, y + height / 2];
      if (!hasTouch) return page.mouse.dblclick(...at, { delay: 50 });
      await Promise.all([page.touchscreen.tap(...at), page.touchscreen.tap(...at)]);
    }
    await openLinks(page, user, 5);

    await twice(button(row(page, 'Link 5'), 'Delete'));
    await expect(rows(page)).toHaveText([/Link 4/, /Link 3/, /Link 2/, /Link 1/]);
    await twice(button(row(page, 'Link 3'), 'Archive'));
    await twice(row(page, 'Link 4').getByRole('slider'));
    await found(user, 'is:archived or rating:>0').toBe(2);

    await twice(button(row(page, 'Link 3'), 'Edit'));
    await expect(field(editPanel(page), 'Title')).toBeFocused();
    await button(editPanel(page), 'Cancel').click();

    await tick(page, 4).click();
    await twice(action(page, 'Delete'));
    await expect(toasts(page)).toContainText('Deleted 1 bookmark');
    await twice(button(page, 'Undo').last());
    await expect(rows(page)).toHaveCount(4);
    await found(user, 'is:archived or rating:>0').toBe(2);
  });
});
