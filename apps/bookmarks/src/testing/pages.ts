import type { BookmarkData, PageCopy } from '@dogear/shared/contracts';
import { articlePage, eventually, type MockSite, newUser, startMockSite, type TestUser } from '@dogear/shared/testing';
import { expect, onTestFinished } from 'vitest';

type Routes = MockSite['routes'];

export const prose = (words = 'Otters hold hands while they sleep'): string[] =>
  Array.from({ length: 8 }, () => `${words}, as anyone who has looked into it will tell you.`);

export const article = (title: string, words?: string, head = ''): string => articlePage(title, prose(words), head);

export async function givenSite(routes: Routes): Promise<MockSite> {
  const site = await startMockSite(routes);
  onTestFinished(() => site.dispose());
  return site;
}

export const read = async (user: TestUser, id: string): Promise<BookmarkData> =>
  (await user.request('GET', `/api/bookmarks/${id}`)).json as BookmarkData;

export const copyOf = async (user: TestUser, id: string): Promise<PageCopy> =>
  (await user.request('GET', `/api/bookmarks/${id}/content`)).json as PageCopy;

export const until = (user: TestUser, id: string, holds: (bookmark: BookmarkData) => unknown): Promise<BookmarkData> =>
  eventually(async () => {
    const bookmark = await read(user, id);
    expect(holds(bookmark)).toBeTruthy();
    return bookmark;
  });

export const settled = (user: TestUser, id: string): Promise<BookmarkData> =>
  until(user, id, ({ page }) => page.status !== 'pending');

export async function fetchAgain(user: TestUser, id: string, query = ''): Promise<BookmarkData> {
  const before = (await read(user, id)).page.checked_at;
  expect((await user.request('POST', `/api/bookmarks/${id}/fetch${query}`)).status).toBe(202);
  return until(user, id, ({ page }) => page.checked_at !== before);
}

/** A new user with one bookmark, of `/blog/otters` on a new site, and its copy. */
export async function givenCopy(
  dogear: { url: string },
  routes: Routes = {},
): Promise<{ user: TestUser; site: MockSite; id: string; good: PageCopy }> {
  const site = await givenSite({ '/blog/otters': article('Otters'), ...routes });
  const user = await newUser(dogear);
  const { id } = await user.client.bookmarks.create({ url: site.url('/blog/otters') });
  await settled(user, id);
  return { user, site, id, good: await copyOf(user, id) };
}
