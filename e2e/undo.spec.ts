import { button, row, rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { action, found, loseAnswers, openLinks, tick, toasts } from './library.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

async function deleteTwo(page) {
  await tick(page, 3).click();
  await tick(page, 2).click();
  await action(page, 'Delete').click();
}

onLaptopAndPhone(() => {
  test('recent changes are undone after a reload, in any order', async ({ page, user }) => {
    const recent = page.getByRole('dialog', { name: 'Recent changes' });
    await openLinks(page, user, 4);
    await expect(button(page, 'Recent changes')).toBeHidden();
    await deleteTwo(page);
    await found(user, '').toBe(2);
    await row(page, 'Link 4').getByRole('slider').press('End');
    await found(user, 'rating:10').toBe(1);
    await user.client.tags.rename('moved', 'kept');
    await button(row(page, 'Link 1'), 'Delete').click();
    await found(user, '').toBe(1);

    await page.reload();
    await expect(rows(page)).toHaveCount(1);
    await page.keyboard.press('z');
    await expect(toasts(page)).toContainText('Undone: Deleted Link 1');
    await button(page, 'Recent changes').click();
    await expect(recent.getByRole('listitem')).toHaveText([
      /Renamed the tag moved to kept/,
      /Rated.*Link 4/,
      /Deleted 2 bookmarks/,
    ]);
    await expectSound(page, recent);
    await recent.getByRole('button', { name: 'Undo Deleted 2 bookmarks' }).click();
    await recent.getByRole('button', { name: 'Undo Rated' }).click();
    await expect(recent.getByRole('listitem').filter({ hasText: 'Undone' })).toHaveCount(2);
    await found(user, 'is:unrated #kept').toBe(4);
  });

  test('an undo says how much came back', async ({ page, user }) => {
    const { bookmarks } = user.client;
    await openLinks(page, user, 3);
    await deleteTwo(page);
    await found(user, '').toBe(1);
    await bookmarks.purge((await bookmarks.list({ q: 'is:trashed' })).items[0].id);
    await button(page, 'Undo').click();
    await expect(toasts(page)).toContainText('Undone for 1 of 2 bookmarks');

    await button(row(page, 'Link 1'), 'Delete').click();
    await found(user, 'is:trashed').toBe(1);
    await bookmarks.emptyTrash();
    await button(page, 'Undo').click();
    await expect(toasts(page)).toContainText('Nothing came back');
    await expect(toasts(page)).not.toContainText('Undone: ');
  });

  test('a message counts the bookmarks that changed', async ({ page, user }) => {
    async function removeTag(tag) {
      await action(page, 'Tag').click();
      await page.getByRole('combobox', { name: 'Remove tags' }).fill(tag);
      await page.keyboard.press('Enter');
      await button(page, 'Apply').click();
    }
    await user.client.bookmarks.create({ url: 'https://example.org/owls', tags: ['birds'] });
    await page.goto('/');
    await user.client.bookmarks.create({ url: 'https://example.org/oaks' });
    await expect(rows(page)).toHaveCount(2);
    await page.getByRole('checkbox', { name: 'Select all' }).click();
    await removeTag('fish');
    await expect(toasts(page)).toContainText('Nothing changed');
    await expect(button(page, 'Undo')).toBeHidden();
    await removeTag('birds');
    await expect(toasts(page)).toContainText('Took birds off 1 bookmark');
  });

  test('a lost answer is asked for again, and nothing is done twice', async ({ page, user }) => {
    await openLinks(page, user, 3);
    await loseAnswers(page, '**/api/bookmarks/bulk', { times: 1 });
    await deleteTwo(page);
    await expect(toasts(page)).toContainText('Deleted 2 bookmarks');
    await found(user, '').toBe(1);
    await loseAnswers(page, '**/api/bookmarks/undo/*', { times: 1 });
    await button(page, 'Undo').click();
    await expect(toasts(page)).toContainText('Undone: Deleted 2 bookmarks');
    await expect(rows(page)).toHaveCount(3);
  });
});

test('while no answer comes, the app says that it does not know', async ({ page, user }) => {
  await openLinks(page, user, 3);
  await loseAnswers(page, '**/api/bookmarks/bulk');
  await deleteTwo(page);
  await expect(page.getByRole('alert')).toContainText('may or may not have been deleted');
  await expect(rows(page)).toHaveCount(1);
  // On a phone, the buttons leave the reason room to be read.
  await page.setViewportSize({ width: 360, height: 740 });
  expect((await page.getByText('may or may not').boundingBox()).width).toBeGreaterThan(240);

  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(toasts(page)).toContainText('Deleted 2 bookmarks');
  await button(page, 'Undo').click();
  await found(user, '').toBe(3);
});

test('after a reload, z undoes fresh changes in turn, and only shows an older one', async ({ page, user }) => {
  await openLinks(page, user, 1);
  for (const tag of ['a', 'b', 'c']) await user.client.bookmarks.bulk({ q: '', add_tags: [tag] });
  await page.keyboard.type('zz');
  await found(user, '#a -#b -#c').toBe(1);

  await page.clock.setSystemTime(Date.now() + 11 * 60_000);
  await page.keyboard.press('z');
  await expect(page.getByRole('dialog', { name: 'Recent changes' })).toContainText('Added a to 1 bookmark: Link 1');
  expect(await user.client.bookmarks.count({ q: '#a' })).toBe(1);
});

test('a tag is renamed once when the answer is lost', async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://example.org/owls', tags: ['birds'] });
  await page.goto('/tags');
  await button(page, 'Edit tag birds').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('owls');
  await loseAnswers(page, '**/api/bookmarks/tags?name=birds', { times: 1 });
  await button(page, 'Rename').click();
  await expect(toasts(page)).toContainText('Renamed the tag');
  await button(page, 'Undo').click();
  await found(user, '#birds').toBe(1);
});

test('a run of arrow keys on the stars is one rating to undo', async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://example.org/owls', rating: 2 });
  await page.goto('/');
  await page.getByRole('slider').focus();
  await Promise.all([1, 2, 3].map(() => page.keyboard.press('ArrowRight')));
  await found(user, 'rating:5').toBe(1);
  await button(page, 'Undo').click();
  await found(user, 'rating:2').toBe(1);
});

test('an action that pauses a public link says so', async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://example.org/owls', tags: ['birds', 'private'] });
  const { id } = await user.client.searches.create({ name: 'Birds', q: '#birds -#private' });
  await user.client.searches.share(id);
  await page.goto('/tags');
  await button(page, 'Edit tag private').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(toasts(page)).toContainText('Paused the public link of Birds');
});
