const PLAIN_ASCII = /^[ -~]*$/;
// Accents, Hebrew and Arabic vowel points, and what is invisible. The marks of Indic scripts, Thai and kana
// make another letter, so they stay.
const IGNORED =
  /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u0591-\u05bd]|[\u05c1\u05c2]|[\u064b-\u065f]|\u0640|\p{DI}/gu;
// Letters that Unicode does not take apart, though people type them without the stroke or ligature.
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '‘': "'",
  '’': "'",
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/** Text as search compares it: no case, accents or width, and one space for any white space or control character. */
export function fold(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.toLowerCase().replace(/ {2,}/g, ' ');
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize('NFC');
}

/** What people put between the words of a tag, the levels of a folder or the labels of a site. */
export const NAME_SEPARATORS = /[\s/\\>›»_.-]+/g;

/** Equal for `Dev / Rust` and `dev/rust`, or `to-read` and `to read`. It serves suggestions; a search is exact. */
export const nameKey = (name: string): string => fold(name).replace(NAME_SEPARATORS, '');
