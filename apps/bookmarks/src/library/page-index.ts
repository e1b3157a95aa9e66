import { hash } from 'node:crypto';

/** The collection of readable copies, by bookmark id. A commit that purges a bookmark deletes from it too. */
export const COPIES_NAME = 'copies';
/** And from this one, by `bookmark_id`. */
export const EARLIER_COPIES_NAME = 'earlier_copies';

/** Korean has spaces, but joins its particles to the word before. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan']
  .map((script) => `\\p{sc=${script}}`)
  .join('');

/** A character that is part of a longer word, as a pattern for the `v` flag. */
const SPACED_LETTER = `[[\\p{L}\\p{N}\\p{M}]--[${UNSPACED}ー]]`;

const TOKEN = new RegExp(`${SPACED_LETTER}+|\\S`, 'gv');
const ASCII_SIGN = /^[^a-z\d\u0080-\uffff]/;
const MAX_SPELLED_OUT = 64;

function spell(token: string): string {
  if (token.length > MAX_SPELLED_OUT) return `_x${hash('sha256', token, 'hex').slice(0, 32)}`;
  return token.length === 1 && ASCII_SIGN.test(token) ? `_${token.charCodeAt(0).toString(16)}` : token;
}

/**
 * Folded text as a row of tokens: words, single signs, and single characters of scripts without spaces. A page
 * matches when it has the search's tokens in a row, which covers whole words, phrases, `c++` and `天气` alike.
 */
export const pageTokens = (folded: string): string[] => (folded.toWellFormed().match(TOKEN) ?? []).map(spell);

/** One text in which another such row can be sought. */
export const inRow = (tokens: readonly string[]): string => ` ${tokens.join(' ')} `;

/** Finds bookmarks by the text of their copies. It is derived from the copies, and knows nothing of the trash. */
export interface PageIndex {
  put(profileId: string, id: number, tokens: readonly string[]): Promise<void>;
  remove(profileId: string, ids: readonly number[]): Promise<void>;
  /** The bookmarks whose page has these tokens, at least one, in a row. */
  matching(profileId: string, tokens: readonly string[], signal?: AbortSignal): Promise<number[]>;
}
