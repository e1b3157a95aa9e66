import { constants, setPriority } from 'node:os';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { ReadingOrder } from './portion.ts';
import { readPortions } from './read-portions.ts';
import type { FromReader, ToReader } from './reader.ts';

// Requests come first. Only on Linux does this lower one thread, and not the whole process.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);

const port = parentPort as MessagePort;
const send = (message: FromReader): void => port.postMessage(message, []);

const awaitingChunks: ((bytes: Buffer) => void)[] = [];
const portions = readPortions(workerData as ReadingOrder, (index) => {
  send({ wantedChunk: index });
  return new Promise((resolve) => awaitingChunks.push(resolve));
});

port.on('message', (message: ToReader) => {
  // A generator queues its callers, so portions go out in order. A failure ends the thread, which its starter hears.
  if (message === 'next') void portions.next().then(({ value }) => send({ portion: value }));
  else awaitingChunks.shift()?.(Buffer.from(message.buffer, message.byteOffset, message.length));
});
