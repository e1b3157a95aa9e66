import { rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expect, test } from './support/index.ts';

test.use({ timezoneId: 'Asia/Tokyo', locale: 'en-GB' });

onLaptopAndPhone(() => {
  test('the date that a row shows finds it, and the overview counts it there', async ({ page, user }) => {
    await user.client.bookmarks.create({ url: 'https://example.org/', created_at: '2024-12-31T20:00:00Z' });
    await page.goto('/?q=saved:2025-01-01');
    await expect(rows(page)).toContainText('1 Jan 2025');
    await page.goto('/overview');
    await page.getByRole('link', { name: 'Jan 2025 1 bookmark' }).click();
    await expect(rows(page)).toHaveCount(1);
  });
});
