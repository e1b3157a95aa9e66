import {
  type ChangeNotice,
  changeNoticeSchema,
  type ChangesPage,
  changesPageSchema,
  type ChangesQuery,
  HEARTBEAT_MS,
} from '../contracts/index.ts';
import { ApiError, NetworkError, unexpectedProblem } from './errors.ts';
import type { Abortable, Transport } from './transport.ts';

export interface LibraryEvent {
  /** Give it as `lastEventId` to go on from here. */
  id: string;
  /** Absent from a stream's first event, which only says where the stream starts. */
  notice?: ChangeNotice;
}

const EVENT_STREAM = 'text/event-stream';
/** After sleep or a change of network, a connection can be dead without ever closing. */
const MAX_SILENCE_MS = 4 * HEARTBEAT_MS;

function readEvent(block: string): LibraryEvent | undefined {
  const id = /^id: (.*)$/m.exec(block)?.[1];
  const data = /^data: (.*)$/m.exec(block)?.[1];
  if (id === undefined) return undefined;
  return data === undefined ? { id } : { id, notice: changeNoticeSchema.parse(JSON.parse(data)) };
}

export class ChangesApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** One page of what changed. A 410 means that the copy must start again, without `since`. */
  list(query: Partial<ChangesQuery> = {}, { signal }: Abortable = {}): Promise<ChangesPage> {
    return this.#transport.json(changesPageSchema, 'bookmarks/changes', { query, signal });
  }

  /** One connection's events, until the server ends it. `EventSource` would not do: it cannot send a token. */
  async *events({ lastEventId, signal }: Abortable & { lastEventId?: string } = {}): AsyncGenerator<LibraryEvent> {
    const headers = { accept: EVENT_STREAM, ...(lastEventId !== undefined && { 'last-event-id': lastEventId }) };
    const response = await this.#transport.send('bookmarks/events', { headers, signal });
    if (!response.body || !response.headers.get('content-type')?.startsWith(EVENT_STREAM)) {
      throw new ApiError(unexpectedProblem(response));
    }
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    const hangUp = (): void => void reader.cancel().catch(() => undefined);
    const broken = (cause: unknown): never => {
      throw signal?.aborted ? cause : new NetworkError(new URL(response.url).origin, { cause });
    };
    try {
      for (let unread = ''; ;) {
        const watchdog = setTimeout(hangUp, MAX_SILENCE_MS);
        const { done, value } = await reader
          .read()
          .catch(broken)
          .finally(() => clearTimeout(watchdog));
        if (done) return;
        const blocks = (unread + value).split('\n\n');
        unread = blocks.pop() ?? '';
        yield* blocks.flatMap((block) => readEvent(block) ?? []);
      }
    } finally {
      hangUp();
    }
  }
}
