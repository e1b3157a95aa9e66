import type { TestUser } from '@dogear/shared/testing/harness';
import type { Locator, Page } from '@playwright/test';
import { button, exportOf, row, rows } from './controls.ts';
import { expect } from './support/index.ts';

export const tick = (page: Page, n: number): Locator => row(page, `Link ${n}`).getByRole('checkbox');
export const action = (page: Page, name: string): Locator =>
  button(page.getByRole('group', { name: 'Selected bookmarks' }), name);
export const toasts = (page: Page): Locator => page.getByRole('region', { name: 'Notifications' });

/** How many bookmarks the server finds, to be awaited with a matcher. */
export const found = (user: TestUser, q: string): ReturnType<typeof expect.poll<number>> =>
  expect.poll(() => user.client.bookmarks.count({ q }));

/** Opens a library of `count` links, of which "Link 1" is the oldest. */
export async function openLinks(page: Page, user: TestUser, count: number, path = '/'): Promise<void> {
  await user.client.imports.start(exportOf(count));
  await found(user, '').toBe(count);
  await page.goto(path);
  await expect(rows(page).first()).toBeVisible();
}

/** The server gets each request, and the page no answer. */
export async function loseAnswers(page: Page, address: string, options?: { times: number }): Promise<void> {
  await page.route(address, (route) => route.fetch().then(() => route.abort()), options);
}

/** A refusal that says for certain that nothing was done. */
export const REFUSAL = {
  status: 403,
  json: { type: 'about:blank', title: 'Forbidden', status: 403, code: 'forbidden', detail: 'That is not allowed.' },
};

export async function scrollTo(page: Page, target: Locator): Promise<void> {
  await expect(async () => {
    await page.evaluate('scrollBy(0, 1000)');
    await expect(target).toBeAttached({ timeout: 100 });
  }).toPass({ intervals: [0] });
  await target.evaluate((element) => element.scrollIntoView({ block: 'center' }));
}
