import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Part } from './imports.store.ts';

export type ReadChunk = (index: number) => Promise<Buffer>;

/** As much as can be parsed without other requests noticing. */
const PIECE_BYTES = 32 * 1024;

/** Gives a part in small pieces, letting other work run between them. */
export async function* readPart({ chunk, size }: Part, readChunk: ReadChunk): AsyncGenerator<Buffer> {
  for (let index = chunk, left = size; left > 0; index++) {
    const bytes = (await readChunk(index)).subarray(0, left);
    left -= bytes.length;
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      await letOthersRun();
      yield bytes.subarray(start, start + PIECE_BYTES);
    }
  }
}
