import { box, button, field, rows, tabTo } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { action, found } from './library.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

const LIBRARY = [
  { title: 'Owls', tags: ['birds', 'a/b'], folder: ['Nature', 'Birds'], rating: 9, unread: true },
  { title: 'Herons', tags: ['bird'], folder: ['Nature', 'Birds'] },
  { title: 'Oaks', tags: ['trees'], folder: ['Nature'], archived: true },
  { title: 'Lathes', folder: ['Work shop'] },
];

for (const [hand, width] of [
  ['mouse', 1280],
  ['keyboard', 1280],
  ['mouse', 360],
  ['keyboard', 360],
]) {
  test(`searches, folders and tags are organised by ${hand} at ${width} px`, async ({ page, user }) => {
    const { bookmarks, tags, folders, searches } = user.client;
    const dialog = page.getByRole('dialog').filter({ has: field(page, 'Name') });
    const sidebar = page.getByRole('navigation', { name: 'Main' });
    const entry = (name) => sidebar.getByRole('link', { name, exact: true });
    const stored = (read) => expect.poll(async () => (await read()).toSorted());
    const tagNames = stored(async () => (await tags.list()).map(({ name }) => name));
    const paths = stored(async () => (await folders.list()).map(({ path }) => path.join('/')));

    async function use(control) {
      if (hand === 'mouse') return control.click();
      await tabTo(page, control);
      await page.keyboard.press('Enter');
    }
    async function openSidebar() {
      if (width < 768) await use(button(page, 'Menu'));
    }
    async function follow(name) {
      await use(entry(name));
      if (width < 768) await expect(sidebar).toBeHidden();
    }
    async function rename(name, submit) {
      await expect(field(dialog, 'Name')).toBeFocused();
      await page.keyboard.type(name);
      await use(button(dialog, submit));
      await expect(dialog).toBeHidden();
    }
    async function undo(message) {
      await expect(page.getByText(message)).toBeVisible();
      if (hand === 'mouse') await button(page, 'Undo').last().click();
      else await page.keyboard.press('z');
      await expect(page.getByText(`Undone: ${message}`)).toBeVisible();
    }

    for (const bookmark of LIBRARY)
      await bookmarks.create({ url: `https://example.org/${bookmark.title}`, ...bookmark });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 740 });
    await page.goto('/');

    await openSidebar();
    await expect(sidebar).toContainText(/All4Unread1Top rated1Archive1Trash/);
    await follow('Top rated 1');
    await expect(box(page)).toHaveValue('rating:>=8');
    await expect(rows(page)).toHaveText([/Owls/]);

    await openSidebar();
    await expect(sidebar.locator('[aria-current]')).toHaveText('Top rated1');
    await use(button(sidebar, 'Folders in Nature'));
    await expect(entry('Nature 3')).toBeVisible();
    await follow('Birds 2');
    await expect(rows(page)).toHaveText([/Herons/, /Owls/]);

    await use(button(page, 'Save search'));
    await rename('Feathers', 'Save');
    await openSidebar();
    await use(button(sidebar, 'Edit search Feathers'));
    await rename('Wings', 'Save');
    await use(button(sidebar, 'Edit search Wings'));
    await use(button(dialog, 'Delete'));
    await expect(entry('Wings')).toBeHidden();
    await undo('Deleted the search');
    await expect(entry('Wings')).toBeVisible();
    expect(await searches.list()).toMatchObject([{ name: 'Wings', q: 'folder:Nature/Birds' }]);

    await use(button(sidebar, 'Edit folder Birds'));
    await expect(field(dialog, 'Name')).toBeFocused();
    await page.keyboard.press('Tab');
    await page.keyboard.type('work');
    if (hand === 'mouse') await page.getByRole('option', { name: 'Work shop' }).click();
    else for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await use(button(dialog, 'Save'));
    await expect(entry('Work shop 3')).toBeVisible();
    await expect(box(page)).toHaveValue('folder:"Work shop/Birds"');
    await undo('Moved the folder');
    await paths.toEqual(['Nature', 'Nature/Birds', 'Work shop']);
    await expect(box(page)).toHaveValue('folder:Nature/Birds');

    await follow('All tags');
    await use(button(page, 'Edit tag bird'));
    await rename('BIRDS', 'Merge');
    await tagNames.toEqual(['a/b', 'birds', 'trees']);
    await use(button(page, 'Edit tag a/b'));
    await use(button(dialog, 'Delete'));
    await expect(button(page, 'Edit tag a/b')).toBeHidden();
    await undo('Took the tag off 1 bookmark');
    await use(page.getByRole('main').getByRole('link', { name: 'a/b' }));
    await expect(rows(page)).toHaveText([/Owls/]);
  });
}

onLaptopAndPhone(() => {
  test('Enter in the folder dialog takes the folder that was typed, or says there is none', async ({
    page,
    user,
    hasTouch,
  }) => {
    for (const bookmark of LIBRARY)
      await user.client.bookmarks.create({ url: `https://example.org/${bookmark.title}`, ...bookmark });
    const dialog = page.getByRole('dialog', { name: 'Rename or move folder' });
    const inside = dialog.getByRole('combobox', { name: 'Inside' });
    await page.goto('/');
    if (hasTouch) await button(page, 'Menu').click();
    await button(page.getByRole('navigation', { name: 'Main' }), 'Edit folder Work shop').click();

    await inside.fill('Nowhere');
    await inside.press('Enter');
    await expect(inside).toHaveAccessibleDescription(/no such folder/);
    await button(dialog, 'Save').click();
    await inside.fill('nature');
    await inside.press('Enter');
    await expect(inside).toHaveValue('Nature');
    await inside.press('Enter');
    await found(user, 'folder:"Nature/Work shop"').toBe(1);
  });

  test('suggestions leave the buttons of a dialog free', async ({ page, user }) => {
    for (const n of [1, 2, 3, 4, 5, 6]) {
      await user.client.bookmarks.create({ url: `https://example.org/${n}`, tags: [`bird${n}`], folder: [`Bird${n}`] });
    }
    await page.goto('/');
    await page.getByRole('checkbox', { name: 'Select all' }).click();
    for (const [opener, label, submit] of [
      ['Tag', 'Add tags', 'Apply'],
      ['Move', 'Folder', 'Move'],
    ]) {
      await action(page, opener).click();
      await page.getByRole('combobox', { name: label }).fill('bird');
      await expect(page.getByRole('option', { name: 'bird1' })).toBeInViewport();
      await expectSound(page, page.getByRole('listbox'));
      await button(page.getByRole('dialog'), submit).click();
    }
    await found(user, '#bird folder:bird').toBe(6);
  });
});

test('thousands of tags are filtered, and few are in the page', async ({ page, user }) => {
  for (let n = 0; n < 10; n++) {
    const tags = Array.from({ length: 200 }, (_, index) => `thème ${n * 200 + index}`);
    await user.client.bookmarks.create({ url: `https://example.org/${n}`, tags });
  }
  const listed = page.getByRole('list', { name: 'All tags' }).getByRole('listitem');
  await page.goto('/tags');
  await expect(page.getByRole('status')).toHaveText('2,000 tags');
  expect(await listed.count()).toBeLessThan(60);
  await page.mouse.wheel(0, 50_000);
  await expect(listed.first()).not.toHaveAttribute('aria-posinset', '1');
  await field(page, 'Filter tags').fill('eme 1');
  await expect(listed.first()).toHaveAttribute('aria-posinset', '1');
  await field(page, 'Filter tags').fill('eme 1999');
  await expect(listed).toHaveText([/thème 1999/]);
});
