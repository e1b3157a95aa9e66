import { request } from '@dogear/shared/testing/harness';
import { box, button, record, row, rows, secret } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test("the settings give all that one of linkding's apps needs", async ({ page, user, dogear }) => {
    await page.goto('/settings/integrations');
    await expectSound(page, secret(page, 'Base URL'));
    await expect(secret(page, 'MCP address')).toContainText(`${dogear.url}/api/mcp`);
    await expect(page.getByRole('link', { name: 'API reference' })).toHaveAttribute('href', `${dogear.url}/api/docs`);
    await expect(page.getByRole('link', { name: 'Save to Dogear' })).toHaveAttribute('href', /^javascript:/);

    await page.route('**/api-tokens', (route) => route.fulfill({ status: 503 }), { times: 1 });
    await button(page, 'Make a token').click();
    await expect(page.getByText('The server is not available')).toBeVisible();
    await button(page, 'Make a token').click();
    const dialog = page.getByRole('dialog');
    await expectSound(page, secret(dialog, 'Token'));
    const url = await secret(dialog, 'Base URL').locator('code').innerText();
    const token = await secret(dialog, 'Token').locator('code').innerText();
    await button(page, 'Done').click();

    const headers = { authorization: `Token ${token}` };
    const saved = await request({ url }, 'POST', '/api/bookmarks/', { url: 'https://example.org' }, headers);
    expect((await user.request('GET', `/api/bookmarks/${saved.json.id}`)).status).toBe(200);
    await page.getByRole('link', { name: 'API tokens' }).click();
    await expect(record(page, 'linkding app')).toBeVisible();
  });
});

test("a search that linkding's extension opens is shown in the app", async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://example.org/1', title: 'Soup', tags: ['to read'], unread: true });
  await user.client.bookmarks.create({ url: 'https://example.org/2', title: 'Stew', tags: ['to read'] });
  await page.goto(`/linkding/bookmarks?q=${encodeURIComponent('#to-read !unread')}`);
  await expect(box(page)).toHaveValue(/is:unread/);
  await expect(row(page, 'Soup')).toBeVisible();
  await expect(rows(page)).toHaveCount(1);
});

test("linkding's page for a new bookmark is quick save, filled in", async ({ page, user }) => {
  await page.goto('/linkding/bookmarks/new?url=https://example.org/soup&title=Soup&notes=Less+salt&tags=food+autumn');
  await button(page, 'Save').click();
  await expect
    .poll(async () => (await user.request('GET', '/api/bookmarks')).json)
    .toMatchObject([{ url: 'https://example.org/soup', title: 'Soup', notes: 'Less salt', tags: ['food', 'autumn'] }]);
});
