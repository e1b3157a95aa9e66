import { type BookmarkData, bookmarkSchema } from '@dogear/shared/contracts';
import * as z from 'zod';
import { session } from '../../lib/api.ts';

const KEY = `library ${document.baseURI}`;
const MOST_KEPT = 100;

const recentSchema = bookmarkSchema.pick({ id: true, url: true, title: true, tags: true, created_at: true });
const keptSchema = z.object({ accountId: z.string(), username: z.string(), recent: z.array(recentSchema) });
export type KeptLibrary = z.infer<typeof keptSchema>;

/** Who was last signed in on this device, and their newest bookmarks. */
export function keptLibrary(): KeptLibrary | undefined {
  try {
    return keptSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}

function keep(library: KeptLibrary | undefined): void {
  try {
    localStorage.removeItem(KEY);
    if (library) localStorage.setItem(KEY, JSON.stringify(library));
  } catch {
    // With storage full or forbidden, the app works as long as the server does.
  }
}

/** Whose saves this tab makes: the signed-in account's, or while the server cannot say, the last one's. */
export function currentOwner(): string | undefined {
  const state = session.state.get();
  if (state.status === 'signed-in') return state.accountId;
  return state.status === 'unknown' ? keptLibrary()?.accountId : undefined;
}

export function keepRecent(bookmarks: readonly BookmarkData[]): void {
  const kept = keptLibrary();
  // Another tab may have signed out, or in as someone else.
  if (!kept || kept.accountId !== currentOwner()) return;
  const live = bookmarks.filter(({ deleted_at }) => deleted_at === null).slice(0, MOST_KEPT);
  keep({ ...kept, recent: live.map((bookmark) => recentSchema.parse(bookmark)) });
}

export function keepNewest(bookmark: BookmarkData): void {
  const kept = keptLibrary();
  if (!kept || kept.accountId !== currentOwner()) return;
  const others = kept.recent.filter(({ id }) => id !== bookmark.id);
  keep({ ...kept, recent: [recentSchema.parse(bookmark), ...others].slice(0, MOST_KEPT) });
}

session.state.subscribe(() => {
  const state = session.state.get();
  if (state.status !== 'signed-in') return keep(undefined);
  const { accountId, username } = state;
  const kept = keptLibrary();
  keep({ accountId, username, recent: kept?.accountId === accountId ? kept.recent : [] });
});
