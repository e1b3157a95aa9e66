export type Bytes = AsyncIterable<Buffer>;

/** Hears that a container ends early or is broken. What could be unpacked has been given before. */
export type OnFault = (fault: 'cut short' | 'damaged') => void;

/** Looks at the start of a stream: at least `length` bytes, if it has that many. `all` still begins with them. */
export async function peek(
  bytes: Bytes,
  length: number,
): Promise<{ head: Buffer; all: Bytes; close: () => Promise<unknown> }> {
  const source = bytes[Symbol.asyncIterator]();
  const pieces: Buffer[] = [];
  for (let size = 0; size < length;) {
    const next = await source.next();
    if (next.done) break;
    pieces.push(next.value);
    size += next.value.length;
  }
  const head = Buffer.concat(pieces);
  const close = async (): Promise<unknown> => source.return?.();
  async function* all(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => source };
    } finally {
      await close();
    }
  }
  return { head, all: all(), close };
}

export async function* inPieces(bytes: Bytes, length: number): AsyncGenerator<Buffer> {
  for await (const chunk of bytes) {
    for (let start = 0; start < chunk.length; start += length) yield chunk.subarray(start, start + length);
  }
}
