import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream';
import { createGzip } from 'node:zlib';
import type { Header, Line } from './format.ts';

const CHUNK_CHARACTERS = 256 * 1024;

async function* textOf(header: Header, lines: AsyncIterable<Line>): AsyncGenerator<string> {
  const checksum = createHash('sha256');
  let text = `${JSON.stringify(header)}\n`;
  for await (const line of lines) {
    text += `${JSON.stringify(line)}\n`;
    if (text.length < CHUNK_CHARACTERS) continue;
    checksum.update(text);
    yield text;
    text = '';
  }
  yield `${text}${JSON.stringify({ sha256: checksum.update(text).digest('hex') })}\n`;
}

/** The bytes of a backup. If `lines` fails, so does this, and what it gave has no checksum. */
export async function* writeArchive(header: Header, lines: AsyncIterable<Line>): AsyncGenerator<Buffer> {
  yield* pipeline(textOf(header, lines), createGzip({ chunkSize: CHUNK_CHARACTERS }), () => {});
}
