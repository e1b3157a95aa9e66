import { box, row, rows } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { expect, test } from './support/index.ts';

onLaptopAndPhone(() => {
  test('a folder or site that is not typed whole is completed, or suggested', async ({ page, user }) => {
    await user.client.bookmarks.create({ url: 'github.com/a', title: 'Compiler', folder: ['Dev', 'Rust'] });
    await user.client.bookmarks.create({ url: 'www.nytimes.com/b', title: 'News' });
    await page.goto('/');

    for (const [typed, meant, title] of [
      ['folder:"Dev / Rust"', 'folder:Dev/Rust', 'Compiler'],
      ['site:nytimes', 'site:nytimes.com', 'News'],
    ]) {
      await box(page).fill(typed);
      const option = page.getByRole('option', { name: `${meant} 1` });
      await expectSound(page, option);
      await option.click();
      await expect(rows(page)).toHaveCount(1);
      await expect(row(page, title)).toBeVisible();
    }

    for (const [typed, meant] of [
      ['folder:Rust', 'folder:Dev/Rust'],
      ['site:githb.com', 'site:github.com'],
    ]) {
      await box(page).fill(typed);
      await page.getByRole('link', { name: meant }).click();
      await expect(box(page)).toHaveValue(meant);
      await expect(row(page, 'Compiler')).toBeVisible();
    }
  });
});
