import { hashKey } from '@tanstack/react-query';
import { session } from '../../lib/api.ts';
import { libraryKeys } from '../../lib/library-keys.ts';
import { queryClient } from '../../lib/query-client.ts';
import type { BookmarkPages } from '../bookmarks/api/queries.ts';
import { currentOwner, keepRecent } from './kept-library.ts';
import { queuedSaves, readQueue } from './queue.ts';
import { sendQueue } from './saving.ts';

const RETRY_MS = 3_000;
const NEWEST = libraryKeys.list('', 'newest');

function sendWaiting(): void {
  if (queuedSaves.get().some(({ refusal }) => refusal === undefined)) sendQueue();
}

/** Browsers allow one on https and localhost only. Without it, the app needs the server in order to open. */
function installServiceWorker(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  navigator.serviceWorker.register(new URL('service-worker.js', document.baseURI)).catch(() => undefined);
}

export function startOffline(): void {
  const catchUp = (): void => void readQueue().then(sendWaiting);
  catchUp();
  session.state.subscribe(() => {
    // Another account's saves must go at once. The same account's stay, or they would seem discarded for a moment.
    queuedSaves.set(queuedSaves.get().filter(({ owner }) => owner === currentOwner()));
    catchUp();
  });
  addEventListener('online', sendWaiting);
  setInterval(sendWaiting, RETRY_MS);

  // The recent bookmarks are those that the list has read anyway.
  const newest = hashKey(NEWEST);
  queryClient.getQueryCache().subscribe((event) => {
    if (event.type !== 'updated' || event.action.type !== 'success' || event.query.queryHash !== newest) return;
    const first = queryClient.getQueryData<BookmarkPages>(NEWEST)?.pages[0];
    if (first) keepRecent(first.items);
  });

  addEventListener('load', installServiceWorker);
}
