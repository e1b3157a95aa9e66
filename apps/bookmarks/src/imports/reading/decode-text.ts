import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessCodePage } from './code-page.ts';

type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;
type Warn = (message: string) => void;

const SAMPLE_BYTES = 4096;
const DECLARED_CHARSET = /<(?:meta|\?xml)\s[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w:.-]+)/i;
// linkding ends its lines with LF CR; CR CR LF is what converting a file twice leaves.
const LINE_ENDING = /\r{1,2}\n|\n\r|\r/g;
const MAX_HELD_LINE_ENDINGS = 1024;

/** The encoding that a byte-order mark, or the zero bytes of wide characters, gives away. */
function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (/^(?:fffe|..00)0000/.test(start)) return 'utf-32le';
  if (/^0000(?:feff|00..)/.test(start)) return 'utf-32be';
  if (/^(?:fffe|..00..00)/.test(start)) return 'utf-16le';
  return /^(?:feff|00..00..)/.test(start) ? 'utf-16be' : undefined;
}

function declaredCodePage(head: Buffer): string | undefined {
  const label = DECLARED_CHARSET.exec(head.toString('latin1', 0, SAMPLE_BYTES))?.[1];
  if (!label || /^(?:utf|ucs|unicode)/i.test(label) || !iconv.encodingExists(label)) return undefined;
  // As in browsers: files with these labels are full of Windows' quotes and dashes.
  return /^(?:iso.?8859.?1|latin.?1|(?:us-)?ascii)$/i.test(label) ? 'windows-1252' : label;
}

/** Editors change a file's encoding and leave its declaration, so the bytes count for more than the label. */
function likelyEncoding(sample: Buffer, declared: string | undefined, warn: Warn): string {
  const asUtf8 = new TextDecoder().decode(sample, { stream: true });
  const invalid = asUtf8.match(/\uFFFD/g)?.length ?? 0;
  if (invalid === 0) return 'utf-8';
  if (declared) return declared;
  const valid = asUtf8.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
  if (valid >= invalid || sample.includes('\uFFFD')) return 'utf-8';
  const { encoding, isSure } = guessCodePage(sample);
  if (!isSure) {
    warn(
      `The file is not UTF-8 and names no other encoding, so it was read as ${encoding.replace('windows', 'Windows')}, ` +
        'which is a guess. If letters look wrong, save it as UTF-8 and import that instead.',
    );
  }
  return encoding;
}

/** Regroups bytes so that each piece is enough to judge by: plain ASCII, or a fair sample of what is not. */
async function* samples(file: Bytes): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of file) {
    held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    if (held.length < SAMPLE_BYTES || (isAscii(held.subarray(0, -SAMPLE_BYTES)) && !isAscii(held))) continue;
    yield held;
    held = Buffer.alloc(0);
  }
  yield held;
}

async function* decode(file: Bytes, warn: Warn): AsyncGenerator<string> {
  let head: Buffer | undefined;
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const sample of samples(file)) {
    head ??= sample;
    if (!decoder) {
      const encoding =
        markedEncoding(head) ?? (isAscii(sample) ? undefined : likelyEncoding(sample, declaredCodePage(head), warn));
      if (encoding) decoder = iconv.getDecoder(encoding as Parameters<typeof iconv.getDecoder>[0]);
    }
    yield decoder ? decoder.write(sample) : sample.toString('latin1');
  }
  yield decoder?.end() ?? '';
}

/** The one place where a file's bytes become text: any usual encoding, no byte-order mark, lines ending in LF. */
export async function* decodeText(file: Bytes, warn: Warn): AsyncGenerator<string> {
  let held = '';
  let damaged = false;
  for await (const piece of decode(file, warn)) {
    if (!damaged && piece.includes('\uFFFD')) {
      damaged = true;
      warn('Some characters in the file are damaged. They are shown as \uFFFD.');
    }
    // A line ending may be split between two pieces.
    const text = held + piece;
    let end = text.length;
    while (end > 0 && '\r\n'.includes(text.charAt(end - 1))) end--;
    if (text.length - end > MAX_HELD_LINE_ENDINGS) end = text.length;
    held = text.slice(end);
    yield text.slice(0, end).replace(LINE_ENDING, '\n');
  }
  yield held.replace(LINE_ENDING, '\n');
}
