import { gzipSync } from 'node:zlib';
import { row } from './controls.ts';
import { expect, test } from './support/index.ts';

test('the first page loads at most 250 kB of gzipped script', async ({ page, user }) => {
  await user.client.bookmarks.create({ url: 'https://example.org', title: 'Owls' });
  const scripts = [];
  page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response.body()));
  await page.goto('/');
  await expect(row(page, 'Owls')).toBeVisible();

  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(250_000);
});
