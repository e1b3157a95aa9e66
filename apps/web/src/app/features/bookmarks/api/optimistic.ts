import type { Bookmark } from '@dogear/shared/client';
import { notifyManager } from '@tanstack/react-query';
import { createStore } from '../../../lib/store.ts';
import { rememberBookmark } from './cache.ts';

/** How bookmarks will look once their requests succeed, by id. Rolling back is forgetting an entry. */
export const expectedBookmarks = createStore<ReadonlyMap<string, Bookmark>>(new Map());

const lastRequests = new Map<string, Promise<unknown>>();

function forget(expected: Bookmark): void {
  const rest = new Map(expectedBookmarks.get());
  if (rest.get(expected.id) !== expected) return;
  rest.delete(expected.id);
  lastRequests.delete(expected.id);
  expectedBookmarks.set(rest);
}

/** Shows `expected` at once. Requests about one bookmark go out in turn, so the last action is the one that holds. */
export async function optimistically(expected: Bookmark, request: () => Promise<Bookmark>): Promise<void> {
  expectedBookmarks.set(new Map(expectedBookmarks.get()).set(expected.id, expected));
  const answer = (lastRequests.get(expected.id) ?? Promise.resolve()).then(request, request);
  lastRequests.set(expected.id, answer);
  try {
    rememberBookmark(await answer);
  } finally {
    // In step with the cache's own notices, so that the old row never shows in between.
    notifyManager.schedule(() => forget(expected));
  }
}
