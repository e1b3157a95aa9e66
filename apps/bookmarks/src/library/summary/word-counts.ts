import { TrigramBlocks } from './trigram-blocks.ts';

const NEWLINE = 10;
const MOVED_AT_ONCE = 4;
export const SPACE = 32;

function grown<T extends Int32Array | Buffer>(old: T, needed: number, allocate: (length: number) => T): T {
  if (needed <= old.length) return old;
  const larger = allocate(Math.ceil(needed * 1.5));
  larger.set(old);
  return larger;
}

function hashOf(bytes: Buffer, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
  return hash ^ (hash >>> 15);
}

const ints = (length: number): Int32Array => new Int32Array(length);

/**
 * In how many bookmarks each word stands. The words lie end to end in one buffer, a line each, so that a native
 * scan finds all that contain a text, and they take a fraction of the memory of a Map.
 */
export class WordCounts {
  private text: Buffer = Buffer.alloc(1, NEWLINE);
  /** Where each word starts, and last where the next one will. */
  private starts: Int32Array = Int32Array.of(1);
  private counts = ints(0);
  /** An open-addressing hash table of word numbers plus one. */
  private slots = ints(16);
  /** The table before it grew. Its words move over a few at a time, as a million at once would hold up requests. */
  private former: Int32Array | undefined;
  private unmoved = 0;
  private size = 0;
  private inUse = 0;
  private readonly blocks = new TrigramBlocks();
  private wordsInBlocks = 0;

  get bytes(): number {
    return (
      this.text.length + this.starts.byteLength + this.counts.byteLength + this.slots.byteLength + this.blocks.bytes
    );
  }

  /** About what a copy would take, which leaves out the words that no bookmark has any more. */
  get usedBytes(): number {
    return (this.bytes * this.inUse) / Math.max(this.size, 1);
  }

  /** Adds `change` to the count of the word at `source[start..end]`. */
  add(source: Buffer, start: number, end: number, change: number): void {
    if (this.former) this.moveSome();
    const slot = this.slotOf(this.slots, source, start, end);
    const known = this.slots[slot] || this.former?.[this.slotOf(this.former, source, start, end)] || 0;
    const word = known > 0 ? known - 1 : this.append(source, start, end, slot);
    const before = this.counts[word] ?? 0;
    this.counts[word] = before + change;
    this.inUse += Number(before + change > 0) - Number(before > 0);
  }

  /** Adds `change` to each of some words that have spaces between them. */
  addEach(spaced: string, change: number): void {
    const source = Buffer.from(spaced);
    for (let start = 0, end = 0; start < source.length; start = ++end) {
      while (end < source.length && source[end] !== SPACE) end++;
      if (end > start) this.add(source, start, end, change);
    }
  }

  /** The words whose count is not zero, each followed by a space, and their counts. */
  toList(): [words: string, counts: number[]] {
    const words = Buffer.allocUnsafe(this.startOf(this.size));
    const counts: number[] = [];
    let length = 0;
    for (let word = 0; word < this.size; word++) {
      const count = this.counts[word] ?? 0;
      if (count === 0) continue;
      counts.push(count);
      for (let at = this.startOf(word); this.text[at] !== NEWLINE; at++) words[length++] = this.text[at] ?? 0;
      words[length++] = SPACE;
    }
    return [words.toString('utf8', 0, length), counts];
  }

  /** Makes the latest words ready for `matching`, which otherwise does it. */
  prepareMatching(): void {
    for (let word = this.wordsInBlocks; word < this.size; word++) {
      this.blocks.add(this.text, this.startOf(word) - 1, this.startOf(word + 1));
    }
    this.wordsInBlocks = this.size;
  }

  /** The words in use that contain `pattern`, in which a line break stands for a word's start or end. */
  *matching(pattern: string): Generator<[word: string, count: number]> {
    this.prepareMatching();
    const needle = Buffer.from(pattern);
    const lead = needle[0] === NEWLINE ? 1 : 0;
    for (const [start, end] of this.blocks.stretchesFor(needle)) {
      const text = this.text.subarray(0, end);
      for (let at = text.indexOf(needle, start); at >= 0;) {
        const word = this.wordAt(at + lead);
        const count = this.counts[word] ?? 0;
        if (count > 0) yield [this.spell(word), count];
        at = text.indexOf(needle, this.startOf(word + 1) - lead);
      }
    }
  }

  /** The words in use at the time of the call; later changes do not show. */
  entries(): Iterable<[word: string, count: number]> {
    return this.entriesOf(this.counts.slice(0, this.size));
  }

  private *entriesOf(counts: Int32Array): Generator<[string, number]> {
    for (const [word, count] of counts.entries()) if (count > 0) yield [this.spell(word), count];
  }

  private startOf(word: number): number {
    return this.starts[word] ?? 0;
  }

  private spell(word: number): string {
    return this.text.toString('utf8', this.startOf(word), this.startOf(word + 1) - 1);
  }

  private wordAt(offset: number): number {
    let [low, high] = [0, this.size];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }

  private holds(word: number, source: Buffer, start: number, end: number): boolean {
    const offset = this.startOf(word) - start;
    for (let at = start; at < end; at++) if (this.text[offset + at] !== source[at]) return false;
    return this.text[offset + end] === NEWLINE;
  }

  /** The slot that holds the word, or the free one where it belongs. */
  private slotOf(slots: Int32Array, source: Buffer, start: number, end: number): number {
    const mask = slots.length - 1;
    for (let slot = hashOf(source, start, end) & mask; ; slot = (slot + 1) & mask) {
      const known = slots[slot] ?? 0;
      if (known === 0 || this.holds(known - 1, source, start, end)) return slot;
    }
  }

  private append(source: Buffer, start: number, end: number, slot: number): number {
    const word = this.size++;
    let at = this.startOf(word);
    this.text = grown(this.text, at + end - start + 1, (length) => Buffer.alloc(length));
    this.starts = grown(this.starts, this.size + 1, ints);
    this.counts = grown(this.counts, this.size, ints);
    for (let from = start; from < end; from++) this.text[at++] = source[from] ?? 0;
    this.text[at++] = NEWLINE;
    this.starts[this.size] = at;
    this.slots[slot] = this.size;
    if (this.size * 1.5 > this.slots.length) this.growTable();
    return word;
  }

  private growTable(): void {
    this.former = this.slots;
    this.unmoved = this.size;
    this.slots = ints(this.slots.length * 2);
  }

  private moveSome(): void {
    for (const rest = Math.max(0, this.unmoved - MOVED_AT_ONCE); this.unmoved > rest;) {
      const word = --this.unmoved;
      this.slots[this.slotOf(this.slots, this.text, this.startOf(word), this.startOf(word + 1) - 1)] = word + 1;
    }
    if (this.unmoved === 0) this.former = undefined;
  }
}
