import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Portion, ReadingOrder } from './portion.ts';
import type { ReadChunk } from './read-part.ts';

/** That the oldest portion has been taken, or a chunk of the file. */
export type ToReader = 'next' | Uint8Array;
/** `portion` is missing after the last one. */
export type FromReader = { wantedChunk: number } | { portion: Portion | undefined };

/** A smaller file is read before a thread could start. */
const THREAD_FROM_BYTES = 128 * 1024;
// Node 20 cannot run a worker from TypeScript, so tests that load this file unbundled use the built one.
const WORKER_FOLDER = import.meta.url.endsWith('.ts') ? '../../../../dist/server/' : './';
const WORKER_FILE = new URL(`${WORKER_FOLDER}reader.worker.js`, import.meta.url);

async function* readInThread(order: ReadingOrder, readChunk: ReadChunk, signal: AbortSignal): AsyncGenerator<Portion> {
  const worker = new Worker(WORKER_FILE, { workerData: order, resourceLimits: { maxYoungGenerationSizeMb: 12 } });
  const send = (message: ToReader): void => worker.postMessage(message, []);
  const fail = (error: unknown): void => void worker.emit('error', error);
  // An error that nobody hears, as the thread is being ended, would end the process.
  worker.on('error', () => {});
  worker.on('exit', () => fail(new Error('The thread that reads the file has stopped.')));
  // Apart from the loop below, so that the thread gets its bytes while a batch is being saved.
  worker.on('message', (message: FromReader) => {
    if ('wantedChunk' in message) readChunk(message.wantedChunk).then(send, fail);
  });
  try {
    for await (const [message] of on(worker, 'message', { signal }) as AsyncIterable<[FromReader]>) {
      if (!('portion' in message)) continue;
      if (!message.portion) return;
      send('next');
      yield message.portion;
    }
  } finally {
    await worker.terminate();
  }
}

/** Gives a file's portions. A large one is read in a thread of its own, a little ahead of what has been taken. */
export async function* readFile(
  order: ReadingOrder,
  readChunk: ReadChunk,
  signal: AbortSignal,
): AsyncGenerator<Portion> {
  if (order.parts.reduce((sum, { size }) => sum + size, 0) >= THREAD_FROM_BYTES) {
    yield* readInThread(order, readChunk, signal);
  } else {
    const { readPortions } = await import('./read-portions.ts');
    yield* readPortions(order, readChunk);
  }
}
