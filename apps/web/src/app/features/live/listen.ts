import type { LibraryEvent } from '@dogear/shared/client';
import { api } from '../../lib/api.ts';
import { pause } from './pause.ts';

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 15_000;

/** Connects again whenever the stream ends, as it does when its token expires. The client renews the token. */
export async function listen(
  lastEventId: string | undefined,
  signal: AbortSignal,
  onEvent: (event: LibraryEvent) => void,
): Promise<void> {
  for (let retryMs = FIRST_RETRY_MS; !signal.aborted; retryMs = Math.min(retryMs * 2, LAST_RETRY_MS)) {
    try {
      for await (const event of api.changes.events({ lastEventId, signal })) {
        lastEventId = event.id;
        retryMs = FIRST_RETRY_MS;
        onEvent(event);
      }
    } catch {
      // Every failure is worth another try. One that signs the user out also aborts the signal.
    }
    // At random, so that a restarted server does not get everyone back at once.
    await pause(retryMs * (1 + Math.random() / 2));
  }
}
