import { startDogear } from '@dogear/shared/testing/harness';
import { chromium } from '@playwright/test';
import { enter, rows } from './controls.ts';
import { findBrowser } from './support/browser.ts';

/** The demo's library, as a laptop shows it. */
export async function takeScreenshot(path: string): Promise<void> {
  const dogear = await startDogear({ engine: 'sqlite', args: ['--demo'] });
  try {
    const browser = await chromium.launch(await findBrowser());
    try {
      const page = await browser.newPage({
        viewport: { width: 1280, height: 800 },
        locale: 'en-US',
        timezoneId: 'UTC',
      });
      await page.goto(dogear.url);
      await enter(page, 'Sign in', { username: 'test', password: 'test' });
      await page.mouse.move(0, 0);
      const lastToLoad = [
        rows(page).first(),
        ...['All tags', 'Profile: Homer'].map((name) => page.getByRole('link', { name })),
        page.getByRole('heading', { name: 'Folders' }),
      ];
      await Promise.all(lastToLoad.map((part) => part.waitFor()));
      await page.screenshot({ path, animations: 'disabled' });
    } finally {
      await browser.close();
    }
  } finally {
    await dogear.dispose();
  }
}
