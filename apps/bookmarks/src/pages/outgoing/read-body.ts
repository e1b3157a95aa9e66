import { pipeline, type Transform } from 'node:stream';
import zlib from 'node:zlib';

export interface Body {
  body: Buffer;
  /** There was more than `body`. */
  truncated: boolean;
}

// As in browsers, a packed stream may lack its last bytes.
const LENIENT = { finishFlush: zlib.constants.Z_SYNC_FLUSH, chunkSize: 64 * 1024 };

function unpacker(encoding: string, firstByte: number): Transform | undefined {
  if (encoding === 'gzip' || encoding === 'x-gzip') return zlib.createGunzip(LENIENT);
  if (encoding === 'br') {
    return zlib.createBrotliDecompress({ ...LENIENT, finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH });
  }
  if (encoding !== 'deflate') return undefined;
  // Some servers leave out the zlib header that "deflate" calls for.
  return (firstByte & 0x0f) === 8 ? zlib.createInflate(LENIENT) : zlib.createInflateRaw(LENIENT);
}

/** Unpacks a body as it comes, and stops at `limit` bytes, sent or unpacked. The caller closes `source`. */
export async function readBody(source: AsyncIterable<Buffer>, encoding: string, limit: number): Promise<Body> {
  let truncated = false;
  async function* cut(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
    let room = limit;
    for await (const chunk of chunks) {
      truncated ||= chunk.length > room;
      yield chunk.subarray(0, room);
      room -= chunk.length;
      if (room < 0) return;
    }
  }

  const rest = cut(source);
  const start = await rest.next();
  const first = start.done ? Buffer.alloc(0) : start.value;
  async function* sent(): AsyncGenerator<Buffer> {
    yield first;
    yield* rest;
  }

  const unpack = unpacker(encoding.trim().toLowerCase(), first[0] ?? 0);
  const chunks: Buffer[] = [];
  // A failure reaches the loop through the unpacker, so the pipeline's callback has nothing to do.
  for await (const chunk of unpack ? cut(pipeline(sent, unpack, () => {})) : sent()) chunks.push(chunk);
  return { body: Buffer.concat(chunks), truncated };
}
