import { constants, setPriority } from 'node:os';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { ReadingOrder } from './portion.ts';
import { readPortions } from './read-portions.ts';
import type { FromReader, ToReader } from './reader.ts';

/** Enough for the next commit to be ready when this one ends. */
const MOST_AHEAD = { portions: 24, bytes: 4 * 2 ** 20 };

// Requests come first. Only on Linux does this lower one thread, and not the whole process.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);

const port = parentPort as MessagePort;
const send = (message: FromReader): void => port.postMessage(message, []);

const awaitingChunks: ((bytes: Buffer) => void)[] = [];
const portions = readPortions(workerData as ReadingOrder, (index) => {
  send({ wantedChunk: index });
  return new Promise((resolve) => awaitingChunks.push(resolve));
});

/** The bytes of each portion that has been sent, and not yet taken. */
const ahead: number[] = [];
let onTaken = (): void => {};
const isFarAhead = (): boolean =>
  ahead.length >= MOST_AHEAD.portions || ahead.reduce((sum, bytes) => sum + bytes, 0) >= MOST_AHEAD.bytes;
const nextTaken = (): Promise<void> => new Promise((resolve) => (onTaken = resolve));

async function sendPortions(): Promise<void> {
  for await (const portion of portions) {
    send({ portion });
    ahead.push(portion.bytes);
    while (isFarAhead()) await nextTaken();
  }
  send({ portion: undefined });
}

port.on('message', (message: ToReader) => {
  if (message === 'next') {
    ahead.shift();
    onTaken();
  } else awaitingChunks.shift()?.(Buffer.from(message.buffer, message.byteOffset, message.length));
});
// A failure ends the thread, which its starter hears.
void sendPortions();
