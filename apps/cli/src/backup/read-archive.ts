import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf } from '../client/files/file-errors.ts';
import { Refusal } from '../terminal/refusal.ts';
import { FILE_VERSION, type Header, headerSchema, type Line, signatureSchema } from './format.ts';

const CHUNK_BYTES = 256 * 1024;
/** Well above the largest record. */
const MAX_LINE_BYTES = 128 * 2 ** 20;
const NEWLINE = 10;

function parse(line: Buffer): unknown {
  try {
    return JSON.parse(line.toString());
  } catch {
    return undefined;
  }
}

/** Not `createReadStream`, which closes the file when a reader stops early. */
async function* chunksOf(file: FileHandle): AsyncGenerator<Buffer> {
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(CHUNK_BYTES), position });
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** A backup file, which can be read any number of times. */
export class Archive {
  constructor(
    private readonly file: FileHandle,
    private readonly name: string,
  ) {}

  /** Reads all of it, and refuses it unless it is whole. */
  async verify(): Promise<Header> {
    const header = await this.header();
    const lines = this.checkedLines();
    while (!(await lines.next()).done);
    return header;
  }

  /** Each comes with its size in bytes. */
  async *entries(): AsyncGenerator<[line: Line, size: number]> {
    const lines = this.checkedLines();
    await lines.next();
    for await (const line of lines) yield [JSON.parse(line.toString()) as Line, line.length];
  }

  private async header(): Promise<Header> {
    let first: unknown;
    for await (const line of this.lines()) {
      first = parse(line);
      break;
    }
    const { data: signature } = signatureSchema.safeParse(first);
    if (!signature) throw this.foreign();
    if (signature.dogear_backup > FILE_VERSION) {
      throw new Refusal(`${this.name} was made by a newer Dogear: upgrade Dogear to restore it.`);
    }
    const { data: header } = headerSchema.safeParse(first);
    if (!header) throw this.damaged();
    return header;
  }

  /** All but the last, which is the checksum of the others. */
  private async *checkedLines(): AsyncGenerator<Buffer> {
    const checksum = createHash('sha256');
    let last: Buffer | undefined;
    for await (const line of this.lines()) {
      if (last) {
        checksum.update(last);
        yield last;
      }
      last = line;
    }
    if (last?.toString() !== `${JSON.stringify({ sha256: checksum.digest('hex') })}\n`) throw this.damaged();
  }

  /** With their line breaks. */
  private async *lines(): AsyncGenerator<Buffer> {
    let pieces: Buffer[] = [];
    let held = 0;
    for await (const chunk of this.unpacked()) {
      let start = 0;
      for (let end; (end = chunk.indexOf(NEWLINE, start) + 1) > 0; start = end) {
        const piece = chunk.subarray(start, end);
        yield held > 0 ? Buffer.concat([...pieces, piece]) : piece;
        [pieces, held] = [[], 0];
      }
      pieces.push(chunk.subarray(start));
      held += chunk.length - start;
      if (held > MAX_LINE_BYTES) throw this.foreign();
    }
    if (held > 0) yield Buffer.concat(pieces);
  }

  private async *unpacked(): AsyncGenerator<Buffer> {
    const { buffer: magic } = await this.file.read({ buffer: Buffer.alloc(2), position: 0 });
    if (magic.toString('hex') !== '1f8b') throw this.foreign();
    try {
      yield* pipeline(chunksOf(this.file), createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
    } catch (error) {
      throw codeOf(error)?.startsWith('Z_') ? this.damaged() : error;
    }
  }

  private foreign(): Refusal {
    return new Refusal(`${this.name} was not made by "dogear backup". For a file of bookmarks, use "dogear import".`);
  }

  private damaged(): Refusal {
    return new Refusal(`${this.name} is damaged or cut short: use another copy of it, or an earlier backup.`);
  }
}
