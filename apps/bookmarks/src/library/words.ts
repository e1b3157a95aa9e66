export const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const ASCII_WORD = /[a-z\d]+/g;
const NOT_ASCII = /[^\n -~]/;

/** Any stretch of a word up to this many characters lies whole inside one indexed word. */
export const SURE_LENGTH = 32;

/** The distinct words of folded text. A very long one is cut into overlapping windows, which keeps index keys small. */
export function wordsOf(folded: string): string[] {
  const words = new Set<string>();
  for (const word of folded.match(NOT_ASCII.test(folded) ? WORD : ASCII_WORD) ?? []) {
    if (word.length <= 2 * SURE_LENGTH) {
      words.add(word);
      continue;
    }
    const characters = Array.from(word);
    for (let start = 0; start + SURE_LENGTH < characters.length; start += SURE_LENGTH) {
      words.add(characters.slice(start, start + 2 * SURE_LENGTH).join(''));
    }
  }
  return [...words];
}
