import { button, field, rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

const Q = '#health -#private';

async function givenHealth({ client }) {
  await client.bookmarks.create({ url: 'https://example.org/run', title: 'Running', tags: ['health'] });
  await client.bookmarks.create({ url: 'https://example.org/lab', title: 'Lab results', tags: ['health', 'private'] });
}

onLaptopAndPhone(() => {
  test('a share is previewed, paused when it would widen, and shared again', async ({ page, user, request }) => {
    await givenHealth(user);
    await page.goto(`/?q=${encodeURIComponent(Q)}`);
    await button(page, 'Save search').click();
    await expect(field(page, 'Name')).toHaveValue('Health');
    await button(page, 'Save').click();
    await button(page, 'Share').click();
    const dialog = page.getByRole('dialog', { name: 'Share search' });
    await expect(dialog.getByRole('region', { name: 'Visitors would get 1 bookmark' })).toContainText('Running');
    await button(dialog, 'Make a public link').dblclick();
    const url = await dialog.getByRole('group', { name: 'Public link' }).locator('code').innerText();
    await expectSound(page, dialog);
    await button(dialog, 'Done').click();

    await user.client.tags.delete('private');
    await expect(page.getByText('The public link of Health is paused')).toBeVisible();
    expect((await request.get(url)).status()).toBe(404);
    await button(page, 'Review').click();
    await expect(dialog.getByRole('region', { name: 'Visitors would get 2 bookmarks' })).toContainText(
      'Among those it would addLab results',
    );
    await expectSound(page, dialog);
    await expect(button(dialog, 'Done')).toBeInViewport({ ratio: 1 });
    await button(dialog, 'Share these').click();
    await expect(dialog).toContainText('is public');
    expect(await (await request.get(url)).text()).toContain('Lab results');
  });
});

test('editing a shared search previews a new query, and writes back no old one', async ({ page, user }) => {
  await givenHealth(user);
  const { searches, tags } = user.client;
  await searches.share((await searches.create({ name: 'Health', q: Q })).id);
  await page.goto(`/?q=${encodeURIComponent(Q)}`);
  await button(page, 'Edit saved search').click();
  await field(page, 'Search for').fill('#health');
  await expect(page.getByRole('region', { name: /visitors get 2 bookmarks/ })).toContainText('Lab results');
  await field(page, 'Search for').fill(Q);

  await tags.rename('private', 'personal');
  await field(page, 'Name').fill('Fitness');
  await button(page, 'Save').click();
  await expect.poll(() => searches.list()).toMatchObject([{ name: 'Fitness', q: '#health -#personal' }]);
});

test('a new saved search reaches another tab', async ({ page, context, user }) => {
  await givenHealth(user);
  const other = await context.newPage();
  await other.goto('/');
  await expect(rows(other)).toHaveCount(2);
  await page.goto('/?q=running');
  await button(page, 'Save search').click();
  await button(page, 'Save').click();
  await expect(other.getByRole('list', { name: 'Saved searches' })).toContainText('Running');
});

test('an undo does not bring back the old query of a search that has been shared since', async ({ page, user }) => {
  await givenHealth(user);
  const { searches } = user.client;
  const { id } = await searches.create({ name: 'Health', q: '#health' });
  await page.goto(`/?q=${encodeURIComponent('#health')}`);
  await button(page, 'Edit saved search').click();
  await field(page, 'Search for').fill(Q);
  await button(page, 'Save').click();
  await expect(button(page, 'Undo')).toBeVisible();
  await searches.share(id);
  await button(page, 'Undo').click();
  await expect(page.getByText('This search is public')).toBeVisible();
  expect(await searches.list()).toMatchObject([{ q: Q }]);
});
