export interface Line {
  number: number;
  text: string;
  /** Only its start is in `text`. */
  tooLong: boolean;
}

/** Room for a row with every field at its limit. */
export const MAX_LINE_LENGTH = 2 * 1024 * 1024;
export const LINE_TOO_LONG = 'This line is far too long to be a bookmark, and was left out.';

/** The lines of decoded text, a batch for each piece, in bounded memory. */
export async function* textLines(pieces: AsyncIterable<string>): AsyncGenerator<Line[]> {
  let number = 0;
  let held = '';
  const line = (text: string): Line => ({ number: ++number, text, tooLong: text.length > MAX_LINE_LENGTH });
  for await (const piece of pieces) {
    const [first = '', ...rest] = piece.split('\n');
    if (held.length <= MAX_LINE_LENGTH) held += first;
    const texts = [held, ...rest];
    held = texts.pop() ?? '';
    yield texts.map(line);
  }
  if (held) yield [line(held)];
}
