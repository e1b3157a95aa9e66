import { box, button } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test('each part of the overview leads to a search that finds as many', async ({ page, user }) => {
    await page.goto('/overview');
    await expectSound(page, page.getByText('Nothing to count yet'));

    for (const [url, month, rating] of [
      ['www.example.org/a', '2024-03', 7],
      ['docs.example.org/b', '2024-03', 7],
      ['example.org/c', '2023-01', 10],
      [`${'long'.repeat(15)}.example`, '2022-12', null],
      ['other.example', '2019-06', null],
    ]) {
      await user.client.bookmarks.create({ url, rating, created_at: `${month}-15T00:00:00Z` });
    }
    await button(page, 'Show all 4 years').click();
    await expectSound(page, page.getByRole('link', { name: 'Jun 2019 1 bookmark' }));

    for (const [name, q, count] of [
      ['Mar 2024', 'saved:2024-03', 2],
      ['2024', 'saved:2024', 2],
      ['example.org', 'site:example.org', 3],
      ['3½ stars', 'rating:7', 2],
      ['Unrated:', 'is:unrated', 2],
    ]) {
      await page.getByRole('link', { name: `${name} ${count} bookmarks`, exact: true }).click();
      await expect(box(page)).toHaveValue(q);
      await expect(page.getByText(`${count} results`)).toBeVisible();
      await page.goBack();
    }
    await page.getByRole('region', { name: 'Link health' }).getByRole('link', { name: '5 bookmarks' }).click();
    await expect(page.getByText('5 results')).toBeVisible();
    await expect(page.getByText('Fetching pages')).toHaveCount(0);
  });
});
