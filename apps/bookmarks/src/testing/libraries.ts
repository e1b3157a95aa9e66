import { eventually, newUser, type TestUser } from '@dogear/shared/testing';

type Given = Omit<Parameters<TestUser['client']['bookmarks']['create']>[0], 'url'>;

/** A new user with these bookmarks, and their ids in the same order. */
export async function userWith(dogear: { url: string }, bookmarks: Given[]): Promise<TestUser & { ids: string[] }> {
  const user = await newUser(dogear);
  const ids: string[] = [];
  for (const [index, fields] of bookmarks.entries()) {
    ids.push((await user.client.bookmarks.create({ url: `a.example/${index}`, ...fields })).id);
  }
  return { ...user, ids };
}

/** A new user with `count` bookmarks tagged `old` in the folder `Inbox`, all saved in the same second. */
export async function userWithMany(dogear: { url: string }, count: number): Promise<TestUser> {
  const user = await newUser(dogear);
  const links = Array.from(
    { length: count },
    (_, n) => `<DT><A HREF="https://a.example/${n}" ADD_DATE="1700000000" TAGS="old">${n}</A>`,
  );
  const file = `<!DOCTYPE NETSCAPE-Bookmark-file-1><DL><DT><H3>Inbox</H3><DL>${links.join('\n')}</DL></DL>`;
  await user.request('POST', '/api/bookmarks/imports', file);
  await eventually(async () => (await user.client.bookmarks.count()) === count);
  return user;
}

/** One field of every bookmark, in the trash or not, in the order they were saved. */
export async function everyValue({ client }: TestUser, field: 'tags' | 'folder'): Promise<string[][]> {
  const { items } = await client.bookmarks.list({ q: 'is:trashed or -is:trashed', sort: 'oldest' });
  return items.map((bookmark) => bookmark[field]);
}
