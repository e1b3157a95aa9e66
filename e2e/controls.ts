import type { Locator, Page } from '@playwright/test';

export const box = (page: Page): Locator => page.getByRole('combobox', { name: 'Search, or paste a link' });
export const rows = (page: Page): Locator => page.getByRole('list', { name: 'Bookmarks' }).getByRole('article');
export const row = (page: Page, name: string): Locator => page.getByRole('article', { name, exact: true });
export const editPanel = (page: Page): Locator => page.getByRole('dialog', { name: 'Edit bookmark' });
export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });
export const field = (within: Page | Locator, name: string): Locator => within.getByLabel(name, { exact: true });

export async function enter(
  page: Page,
  submit: string,
  { username, password }: { username: string; password: string },
): Promise<void> {
  await field(page, 'Username').fill(username);
  await field(page, 'Password').fill(password);
  await button(page, submit).click();
}

/** Reaches a control by Tab alone, so one that is out of the keyboard's reach fails the test. */
export async function tabTo(page: Page, control: Locator): Promise<void> {
  await control.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await control.evaluate((element) => element.matches(':focus'))) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reached ${String(control)}`);
}

export async function saveLink(page: Page, url: string): Promise<void> {
  await box(page).fill(url);
  await box(page).press('Enter');
}

export async function chooseFile(page: Page, name: string, content: string): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a file').click();
  await (await chooser).setFiles({ name, mimeType: 'text/html', buffer: Buffer.from(content) });
}

/** A browser's export of `count` links, called "Link 1" (the oldest) and so on. */
export function exportOf(count: number): string {
  const links = Array.from({ length: count }, (_, index) => index + 1).map(
    (n) => `<DT><A HREF="https://example.org/${n}" ADD_DATE="${1_600_000_000 + n}" TAGS="moved">Link ${n}</A>`,
  );
  return `<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p><DT><H3>Shelf</H3><DL><p>\n${links.join('\n')}\n</DL><p></DL>`;
}

export const record = (page: Page, text: string): Locator =>
  page.getByRole('main').getByRole('listitem').filter({ hasText: text });

export const secret = (page: Page, name: string): Locator => page.getByRole('group', { name, exact: true });
