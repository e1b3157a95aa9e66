import { ApiError, type Bookmark, DogearClient, isRefusalForLoad } from '@dogear/shared/client';
import { type NewBookmark, newBookmarkSchema } from '@dogear/shared/contracts';
import { session } from '../../lib/api.ts';
import { isOutage } from '../../lib/errors.ts';
import { countOf } from '../../lib/format.ts';
import { showToast } from '../../lib/toasts.ts';
import { restartLists } from '../bookmarks/api/cache.ts';
import { additionsTo } from './additions.ts';
import { currentOwner, keepNewest } from './kept-library.ts';
import { dequeue, enqueue, type QueuedSave, readQueue, setRefusal } from './queue.ts';

const PATIENCE_MS = 8_000;
/** These say nothing against the save itself. */
const PASSING_STATUSES = new Set([401, 408, 412, 429]);

const isRefusal = (error: unknown): error is ApiError =>
  error instanceof ApiError &&
  error.status >= 400 &&
  error.status < 500 &&
  !PASSING_STATUSES.has(error.status) &&
  // A proxy's own error page, unless it is about the size.
  (error.code !== 'unexpected_response' || error.status === 413);

/** Tabs share one cookie, so any renewal may bring another account's token. This client never sends that. */
const clientOf = (owner: string): DogearClient =>
  new DogearClient({ baseUrl: document.baseURI, token: session.tokensOf(owner) });

/** A request that is given up on may still arrive. Sending it again then finds the link saved. */
const patiently = <Result>(work: Promise<Result>): Promise<Result> =>
  Promise.race([work, new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS, new Error('No answer.')))]);

/** Gives the new bookmark, or nothing if the save is queued on this device. A refusal is thrown. */
export async function saveOrQueue(fields: NewBookmark): Promise<Bookmark | undefined> {
  const owner = currentOwner();
  if (owner === undefined) throw new Error('Nobody is signed in.');
  let failure: unknown;
  if (session.state.get().status === 'signed-in') {
    try {
      const bookmark = await patiently(clientOf(owner).bookmarks.create(fields));
      keepNewest(bookmark);
      return bookmark;
    } catch (error) {
      if (isRefusal(error)) throw error;
      failure = error;
    }
  }
  await enqueue(owner, newBookmarkSchema.parse(fields)).catch((error: unknown) => {
    throw failure ?? error;
  });
  return undefined;
}

async function deliver({ owner, fields }: QueuedSave): Promise<void> {
  const { bookmarks } = clientOf(owner);
  try {
    keepNewest(await bookmarks.create(fields));
  } catch (error) {
    if (!(error instanceof ApiError && error.existingId)) throw error;
    const existing = await bookmarks.get(error.existingId);
    const additions = additionsTo(existing, fields);
    if (Object.keys(additions).length > 0) await bookmarks.update(existing.id, additions, { ifMatch: existing.etag });
  }
}

async function deliverAll(): Promise<void> {
  const owner = currentOwner();
  let sent = 0;
  for (const save of await readQueue()) {
    if (save.refusal !== undefined) continue;
    try {
      await patiently(deliver(save));
      await dequeue(save.id);
      sent++;
    } catch (error) {
      if (isRefusal(error)) await setRefusal(save.id, error.message);
      else if (isOutage(error) || (error instanceof ApiError && isRefusalForLoad(error))) break;
    }
  }
  if (sent === 0 || owner !== currentOwner()) return;
  showToast({ message: `Saved ${countOf(sent, 'waiting link')}` });
  restartLists();
}

let sending: Promise<void> | undefined;

/** A save leaves the queue only once the server has it. Tabs take turns where there are locks; a repeat is harmless. */
export function sendQueue(): void {
  if (sending || session.state.get().status !== 'signed-in') return;
  const work = window.isSecureContext ? navigator.locks.request(`saves ${document.baseURI}`, deliverAll) : deliverAll();
  sending = work.catch(() => undefined).finally(() => (sending = undefined));
}
