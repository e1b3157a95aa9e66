// A terminal obeys control characters, and bidi controls make text read as something else.
const UNSAFE = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
/** Ordinary in Windows files and in right-to-left text, so not worth a mark. */
const HARMLESS_TO_DROP = /[\r\u061c\u200e\u200f]/g;

/** Keeps line feeds and tabs. */
export const safeLines = (text: string): string => text.replace(HARMLESS_TO_DROP, '').replace(UNSAFE, '\uFFFD');

/** Cannot pass for a second row or column either. */
export const safeLine = (text: string): string => safeLines(text.replace(/[\t\r\n]+/g, ' '));

/** The same JSON value, with escapes for what `JSON.stringify` leaves bare. */
export const safeJson = (json: string): string =>
  json.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
