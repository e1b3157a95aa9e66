import type { Bookmark } from '@dogear/shared/client';
import { notifyManager } from '@tanstack/react-query';
import { createStore } from '../../../lib/store.ts';

/** How bookmarks will look once their requests succeed, by id. Rolling back is forgetting an entry. */
export const expectedBookmarks = createStore<ReadonlyMap<string, Bookmark>>(new Map());

const lastRequests = new Map<string, Promise<unknown>>();

function forget(expected: readonly Bookmark[]): void {
  const rest = new Map(expectedBookmarks.get());
  for (const bookmark of expected) {
    if (rest.get(bookmark.id) !== bookmark) continue;
    rest.delete(bookmark.id);
    lastRequests.delete(bookmark.id);
  }
  expectedBookmarks.set(rest);
}

/**
 * Shows `expected` until `request`, which must bring the cache up to date, has ended.
 * Requests about one bookmark go out in turn, so the last action is the one that holds.
 */
export async function optimistically<Answer>(
  expected: readonly Bookmark[],
  request: () => Promise<Answer>,
): Promise<Answer> {
  expectedBookmarks.set(new Map([...expectedBookmarks.get(), ...expected.map((each) => [each.id, each] as const)]));
  const answer = Promise.allSettled(new Set(expected.flatMap(({ id }) => lastRequests.get(id) ?? []))).then(request);
  for (const { id } of expected) lastRequests.set(id, answer);
  try {
    return await answer;
  } finally {
    // In step with the cache's own notices, so that the old row never shows in between.
    notifyManager.schedule(() => forget(expected));
  }
}
