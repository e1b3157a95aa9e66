const BLOCK_BYTES = 2_048;
/** Each block has 2 to this power bits, about a third of which get set. */
const HASH_BITS = 12;
const FILTER_BYTES = 2 ** HASH_BITS / 8;

function bitAt(bytes: Buffer, at: number): number {
  const trigram = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
  return Math.imul(trigram, 0x9e3779b1) >>> (32 - HASH_BITS);
}

/**
 * Divides a growing text into blocks of whole lines, each with a Bloom filter of its runs of three bytes. A search
 * for a word then reads only the few blocks that may have it.
 */
export class TrigramBlocks {
  private readonly starts: number[] = [];
  private filters = new Uint8Array(0);
  private end = 0;

  get bytes(): number {
    return this.filters.length;
  }

  /** Takes in the next line, `text[start..end]`, with the line breaks on both sides. */
  add(text: Buffer, start: number, end: number): void {
    if (start - (this.starts.at(-1) ?? -Infinity) >= BLOCK_BYTES) this.open(start);
    const filter = (this.starts.length - 1) * FILTER_BYTES;
    for (let at = start; at + 2 < end; at++) {
      const bit = bitAt(text, at);
      const byte = filter + (bit >> 3);
      this.filters[byte] = (this.filters[byte] ?? 0) | (1 << (bit & 7));
    }
    this.end = end;
  }

  /** The stretches of the text outside which no line has the needle. */
  *stretchesFor(needle: Buffer): Generator<[start: number, end: number]> {
    const bits = Array.from({ length: Math.max(0, needle.length - 2) }, (_, at) => bitAt(needle, at));
    if (bits.length === 0) return yield [0, this.end];
    for (let block = this.next(bits, 0); block >= 0; block = this.next(bits, block + 1)) {
      yield [this.starts[block] ?? 0, (this.starts[block + 1] ?? this.end - 1) + 1];
    }
  }

  private next(bits: readonly number[], from: number): number {
    for (let block = from; block < this.starts.length; block++) if (this.hasAll(block, bits)) return block;
    return -1;
  }

  private hasAll(block: number, bits: readonly number[]): boolean {
    for (const bit of bits) {
      if (((this.filters[block * FILTER_BYTES + (bit >> 3)] ?? 0) & (1 << (bit & 7))) === 0) return false;
    }
    return true;
  }

  private open(start: number): void {
    const needed = this.starts.push(start) * FILTER_BYTES;
    if (needed <= this.filters.length) return;
    const larger = new Uint8Array(Math.ceil(needed * 1.5));
    larger.set(this.filters);
    this.filters = larger;
  }
}
