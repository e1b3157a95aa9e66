import { newUser } from '@dogear/shared/testing/harness';
import { button, editPanel, enter, field, row, tabTo } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { found, loseAnswers } from './library.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

const owls = { url: 'https://example.org/owls', title: 'Owls' };

async function openOwls(page) {
  await page.goto('/');
  await button(row(page, 'Owls'), 'Edit').click();
  await expect(field(editPanel(page), 'Title')).toBeFocused();
  return editPanel(page);
}

async function save(panel) {
  await button(panel, 'Save').click();
  await expect(panel).toBeHidden();
}

for (const [hand, width] of [
  ['mouse', 1280],
  ['keyboard', 360],
]) {
  test(`tags and folders are completed by ${hand} at ${width} px`, async ({ page, user }) => {
    const { bookmarks } = user.client;
    await bookmarks.create({ url: 'https://a.example', tags: ['Night life'], folder: ['Nature', 'Birds/Bats'] });
    const bookmark = await bookmarks.create(owls);
    await page.setViewportSize({ width, height: 740 });
    const panel = await openOwls(page);

    for (const [label, typed, name] of [
      ['Tags', '#nig', 'Night life'],
      ['Folder', 'nature/b', 'Nature / Birds\\/Bats'],
    ]) {
      await (hand === 'mouse' ? field(panel, label).click() : tabTo(page, field(panel, label)));
      await page.keyboard.type(typed);
      await expect(page.getByRole('option', { name })).toBeVisible();
      if (hand === 'mouse') await page.getByRole('option', { name }).click();
      else for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    }
    await (hand === 'mouse' ? button(panel, 'Save').click() : page.keyboard.press('Enter'));
    await expect(panel).toBeHidden();
    expect(await bookmark.refresh()).toMatchObject({ tags: ['Night life'], folder: ['Nature', 'Birds/Bats'] });
  });
}

test('notes are Markdown, with no HTML and no images', async ({ page, user, dogear }) => {
  const image = `${dogear.url}/favicon.svg`;
  const text = `**Quiet** <i>flight</i> <img src="${image}"> ![Wing](${image}) [run](javascript:void(0))`;
  await user.client.bookmarks.create({ ...owls, notes: text });
  const panel = await openOwls(page);
  const notes = panel.getByRole('region', { name: 'Notes' });
  await expect(notes.locator('strong')).toHaveText('Quiet');
  await expect(notes).toContainText('<i>flight</i>');
  await expect(notes.locator('img, i')).toHaveCount(0);
  await expect(notes.locator('a')).toHaveText(['Wing']);

  await button(panel, 'Edit notes').click();
  await page.keyboard.type('\n\n- mice');
  await expect(field(panel, 'Notes')).toHaveValue(`${text}\n\n- mice`);
  await button(panel, 'Preview').click();
  await expect(notes.getByRole('listitem')).toHaveText('mice');
});

test('changes to different fields, and to the tags, merge', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create({ ...owls, tags: ['old'] });
  const panel = await openOwls(page);
  await field(panel, 'Title').fill('Mine');
  await field(panel, 'Tags').fill('mine');
  await user.client.bookmarks.update(bookmark.id, { notes: 'Theirs', tags: ['theirs'] });
  await save(panel);
  await expect(page.getByText('along with a change made elsewhere')).toBeVisible();
  expect(await bookmark.refresh()).toMatchObject({ title: 'Mine', notes: 'Theirs', tags: ['theirs', 'mine'] });
});

test('the second tab to change a field is told, and chooses', async ({ page, context, user }) => {
  const bookmark = await user.client.bookmarks.create(owls);
  const [second, first] = [await openOwls(page), await openOwls(await context.newPage())];
  for (const name of ['Title', 'Description']) {
    await field(first, name).fill(`First ${name}`);
    await field(second, name).fill(`Second ${name}`);
  }
  await field(second, 'Notes').fill('Only mine');
  await save(first);
  // The list behind the panel hears of it, and the form stays as it is.
  await expect(page.locator('article')).toContainText('First Title');
  await expect(field(second, 'Title')).toHaveValue('Second Title');

  await button(second, 'Save').click();
  await expect(second.getByRole('alert')).toContainText('changed somewhere else');
  await expect(second.getByRole('radio')).toHaveCount(4);
  for (const name of ['Title', 'Description']) {
    await second.getByRole('radio', { name: `Take the other First ${name}` }).check();
    await expect(field(second, name)).toHaveValue(`First ${name}`);
  }
  await page.keyboard.press('ArrowLeft');
  await expect(field(second, 'Description')).toHaveValue('Second Description');
  await save(second);
  expect(await bookmark.refresh()).toMatchObject({
    title: 'First Title',
    description: 'Second Description',
    notes: 'Only mine',
  });
});

onLaptopAndPhone(() => {
  test('a conflict waits for a choice, and notes can keep both sides', async ({ page, user }) => {
    const bookmark = await user.client.bookmarks.create({ ...owls, notes: 'They hunt.' });
    const panel = await openOwls(page);
    await button(panel, 'Edit notes').click();
    await field(panel, 'Notes').fill('They hunt.\nAt night.');
    await user.client.bookmarks.update(bookmark.id, { notes: 'They hunt.\nMice, mostly.' });
    await button(panel, 'Save').click();
    await expect(panel.getByRole('alert')).toContainText('changed somewhere else');
    await button(panel, 'Save').click();
    await expectSound(page, panel.getByText('Choose one before you save.'));
    expect((await bookmark.refresh()).notes).toBe('They hunt.\nMice, mostly.');

    await panel.getByRole('radio', { name: 'Keep both' }).check();
    await save(panel);
    expect((await bookmark.refresh()).notes).toBe('They hunt.\nMice, mostly.\n\nAt night.');
  });

  test('what was typed goes to the trash with the bookmark, and comes back with it', async ({ page, user }) => {
    await user.client.bookmarks.create(owls);
    const panel = await openOwls(page);
    await field(panel, 'Notes').fill('Half a thought');
    await button(panel, 'Delete').click();
    await found(user, 'is:trashed thought').toBe(1);
    await button(page, 'Undo').click();
    await found(user, 'thought').toBe(1);
  });
});

test('what was typed outlasts a failed request, Cancel, and a slow answer', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create(owls);
  const address = `**/api/bookmarks/${bookmark.id}`;
  const panel = await openOwls(page);
  await field(panel, 'Title').fill('Mine');
  await page.route(address, (route) => route.abort(), { times: 1 });
  await button(panel, 'Save').click();
  await expect(panel.getByRole('alert')).toContainText('could not be reached');

  await button(panel, 'Cancel').click();
  await button(page, 'Reopen').click();
  await expect(field(panel, 'Title')).toHaveValue('Mine');

  await page.route(
    address,
    (route) =>
      field(panel, 'Notes')
        .fill('Late')
        .then(() => route.continue()),
    { times: 1 },
  );
  await button(panel, 'Save').click();
  await expect(page.locator('article')).toContainText('Mine');
  await save(panel);
  expect(await bookmark.refresh()).toMatchObject({ title: 'Mine', notes: 'Late' });
});

test('an edit whose answer was lost is not taken for a change made elsewhere', async ({ page, user }) => {
  const bookmark = await user.client.bookmarks.create(owls);
  const panel = await openOwls(page);
  await field(panel, 'Title').fill('Mine');
  await loseAnswers(page, `**/api/bookmarks/${bookmark.id}`, { times: 1 });
  await button(panel, 'Save').click();
  await expect(panel.getByRole('alert')).toContainText('could not be reached');
  await save(panel);
  expect(await page.getByText('made elsewhere').count()).toBe(0);
});

for (const purged of [false, true]) {
  test(`a bookmark that was ${purged ? 'purged' : 'trashed'} meanwhile is brought back`, async ({ page, user }) => {
    const { bookmarks } = user.client;
    const { id } = await bookmarks.create({ ...owls, rating: 6 });
    const panel = await openOwls(page);
    await field(panel, 'Title').fill('Mine');
    await bookmarks.trash(id);
    if (purged) await bookmarks.purge(id);
    await button(panel, 'Save').click();
    await expect(panel.getByRole('alert')).toContainText('deleted somewhere else');
    await save(panel);
    expect((await bookmarks.list()).items).toMatchObject([{ title: 'Mine', rating: 6 }]);
  });
}

test('an edit waits out an ended session, for its author alone', async ({ page, context, user, dogear }) => {
  await user.client.bookmarks.create(owls);
  const panel = await openOwls(page);
  await field(panel, 'Notes').fill('Half a thought');
  const other = await context.newPage();
  await other.goto('/');

  await button(other, 'Sign out').click();
  await enter(page, 'Sign in', user);
  await expect(panel).toContainText('Half a thought');

  await button(other, 'Sign out').click();
  await enter(page, 'Sign in', await newUser(dogear));
  await expect(page.getByText('Your library is empty')).toBeVisible();
  await expect(panel).toBeHidden();
});
