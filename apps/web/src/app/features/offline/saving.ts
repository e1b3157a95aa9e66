import { ApiError, type Bookmark, DogearClient, isRefusalForLoad } from '@dogear/shared/client';
import { type MergeReport, type SaveFields, saveFieldsSchema, savesIn } from '@dogear/shared/contracts';
import { session } from '../../lib/api.ts';
import { isOutage } from '../../lib/errors.ts';
import { countOf, nameOf } from '../../lib/format.ts';
import { showToast, type Toast } from '../../lib/toasts.ts';
import { restartLists } from '../bookmarks/api/cache.ts';
import { currentOwner, keepNewest } from './kept-library.ts';
import { enqueue, markDelivered, type QueuedSave, readQueue, setRefusal } from './queue.ts';
import { keptSentence, OUTCOME_NAMES } from './save-messages.ts';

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

export type SaveResult = (MergeReport & { bookmark: Bookmark }) | { outcome: 'queued'; save: QueuedSave };

async function send(owner: string, fields: SaveFields): Promise<MergeReport & { bookmark: Bookmark }> {
  const result = await patiently(clientOf(owner).bookmarks.save(fields));
  if (result.outcome === 'created') keepNewest(result.bookmark);
  return result;
}

/** Saves each link of what was typed, or queues it on this device. A refusal is thrown. */
export async function saveTyped(typed: SaveFields): Promise<SaveResult[]> {
  const owner = currentOwner();
  if (owner === undefined) throw new Error('Nobody is signed in.');
  const results: SaveResult[] = [];
  let failure: unknown;
  for (const fields of savesIn(typed)) {
    // After one failure the rest are queued at once, or each would wait as long.
    if (!failure && session.state.get().status === 'signed-in') {
      try {
        results.push(await send(owner, fields));
        continue;
      } catch (error) {
        if (isRefusal(error)) throw error;
        failure = error;
      }
    }
    const save = await enqueue({ owner, fields: saveFieldsSchema.parse(fields) }).catch((error: unknown) => {
      throw failure ?? error;
    });
    results.push({ outcome: 'queued', save });
  }
  return results;
}

async function deliverAll(): Promise<void> {
  const owner = currentOwner();
  let sent = 0;
  const remarks: Omit<Toast, 'id'>[] = [];
  for (const save of await readQueue()) {
    if (save.refusal !== undefined) continue;
    try {
      const { outcome, kept, bookmark } = await send(save.owner, save.fields);
      await markDelivered(save.id, { outcome, kept });
      sent++;
      if (kept.length > 0)
        remarks.push({ message: OUTCOME_NAMES[outcome], subject: nameOf(bookmark), note: keptSentence(kept) });
    } catch (error) {
      if (isRefusal(error)) await setRefusal(save.id, error.message);
      else if (isOutage(error) || (error instanceof ApiError && isRefusalForLoad(error))) break;
    }
  }
  if (sent === 0 || owner !== currentOwner()) return;
  for (const remark of remarks) showToast(remark);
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
