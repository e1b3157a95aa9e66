import { setImmediate as letOthersRun } from 'node:timers/promises';
import { LIMITS } from '@dogear/shared/contracts';
import { tooLargeUnpacked } from '../refusals.ts';
import { type Bytes, type OnFault, peek } from './bytes.ts';

/** The signature, then the unpacked size. */
const HEADER_BYTES = 12;
/** How far back a match can reach. */
const WINDOW_BYTES = 64 * 1024;
const MIN_MATCH = 4;
const LENGTH_GOES_ON = 15;

type Expecting = 'token' | 'literal length' | 'literal' | 'offset low' | 'offset high' | 'match length' | 'copy';

/** Decodes one LZ4 block as it arrives. The libraries for it need the block and its result whole in memory. */
class Block {
  size = 0;
  isDamaged = false;
  private readonly output = Buffer.alloc(WINDOW_BYTES * 4);
  private given = 0;
  private end = 0;
  private expecting: Expecting = 'token';
  private literals = 0;
  private match = 0;
  private offset = 0;

  constructor(private readonly statedSize: number) {}

  *write(input: Buffer): Generator<Buffer> {
    for (let at = 0; this.size < this.statedSize && !this.isDamaged;) {
      if (this.expecting === 'copy') this.copy();
      else if (at < input.length) this.take(input[at++] ?? 0);
      else break;
      if (this.end === this.output.length) yield this.flush();
    }
    yield this.flush();
  }

  private take(byte: number): void {
    switch (this.expecting) {
      case 'token':
        this.literals = byte >> 4;
        this.match = (byte & 15) + MIN_MATCH;
        if (this.literals === LENGTH_GOES_ON) this.expecting = 'literal length';
        else this.expecting = this.literals > 0 ? 'literal' : 'offset low';
        break;
      case 'literal length':
        this.literals += byte;
        if (byte < 255) this.expecting = 'literal';
        break;
      case 'literal':
        this.output[this.end++] = byte;
        this.size++;
        if (--this.literals === 0) this.expecting = 'offset low';
        break;
      case 'offset low':
        this.offset = byte;
        this.expecting = 'offset high';
        break;
      case 'offset high':
        this.offset += byte << 8;
        this.isDamaged = this.offset === 0 || this.offset > this.size;
        this.expecting = this.match === LENGTH_GOES_ON + MIN_MATCH ? 'match length' : 'copy';
        break;
      default:
        this.match += byte;
        if (byte < 255) this.expecting = 'copy';
    }
  }

  private copy(): void {
    const { output, end, offset } = this;
    const length = Math.min(this.match, output.length - end, this.statedSize - this.size);
    // A match may overlap its own result, which repeats it, just as `fill` does.
    output.fill(output.subarray(end - offset, end - offset + Math.min(offset, length)), end, end + length);
    this.end += length;
    this.size += length;
    this.match -= length;
    if (this.match === 0) this.expecting = 'token';
  }

  private flush(): Buffer {
    const piece = Buffer.from(this.output.subarray(this.given, this.end));
    if (this.end === this.output.length) this.end = this.output.copy(this.output, 0, this.end - WINDOW_BYTES);
    this.given = this.end;
    return piece;
  }
}

/** Unpacks the wrapper of Firefox's .jsonlz4 files. */
export async function* unpackMozLz4(packed: Bytes, onFault: OnFault): AsyncGenerator<Buffer> {
  const { head, all } = await peek(packed, HEADER_BYTES);
  if (head.length < HEADER_BYTES) return onFault('cut short');
  const statedSize = head.readUInt32LE(HEADER_BYTES - 4);
  const block = new Block(statedSize);
  for await (const piece of all) {
    if (statedSize > LIMITS.importBytes) throw tooLargeUnpacked();
    for (const unpacked of block.write(piece === head ? head.subarray(HEADER_BYTES) : piece)) {
      yield unpacked;
      await letOthersRun();
    }
    if (block.isDamaged) return onFault('damaged');
  }
  if (block.size < statedSize) onFault('cut short');
}
