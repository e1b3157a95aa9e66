import { hash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { Problem } from '@dogear/shared/service';
import { type IndexEntry, listOf, termsOf } from '../index-entry.ts';
import type { Written } from '../library.store.ts';

// A document holds 16 MB. Folding makes up to 33 bytes of a character, and a long word is indexed twice over, so at the
// limits of its fields a bookmark's row, commit and delta would each pass that. What follows keeps them under it.

/** Less some room for the small fields. */
const MAX_BYTES = 16 * 2 ** 20 - 4_096;
/** Each member of an array has its number for a name. */
const BYTES_PER_TERM = 13;
const LONG_WORD_BYTES = 32;
const MANY_WORD_CHARACTERS = 100_000;
const PACKED_FROM_CHARACTERS = 2_000_000;

/** Text as it is, or packed with gzip if it is long. */
export type Packed = string | Buffer;

export const pack = async (text: string): Promise<Packed> =>
  text.length < PACKED_FROM_CHARACTERS ? text : promisify(gzip)(text);

export const unpack = async (packed: Packed): Promise<string> =>
  typeof packed === 'string' ? packed : (await promisify(gunzip)(packed)).toString();

/** Facets' terms begin with `_`, and are few. */
const isLongWord = (term: string): boolean => !term.startsWith('_') && Buffer.byteLength(term) > LONG_WORD_BYTES;

const shortened = (word: string): string => `~${hash('sha256', word, 'base64url').slice(0, 16)}`;

/** A bookmark with very many words has the long ones as hashes. */
export function storedTermsOf(entry: IndexEntry): string[] {
  const terms = listOf(termsOf(entry));
  if (entry.words.length < MANY_WORD_CHARACTERS) return terms;
  return terms.map((term) => (isLongWord(term) ? shortened(term) : term));
}

/** What a search must ask for to find a term in any bookmark. */
export const storedFormsOf = (term: string): string[] => (isLongWord(term) ? [term, shortened(term)] : [term]);

function rowFits(entry: Written): boolean {
  const texts = [entry.json, entry.headline, entry.text, entry.facets];
  const characters = [...texts, entry.words, entry.facetTerms].reduce((sum, text) => sum + text.length, 0);
  if (characters * BYTES_PER_TERM < MAX_BYTES) return true;
  const bytes = [...texts, ...storedTermsOf(entry)].map((text) => Buffer.byteLength(text) + BYTES_PER_TERM);
  return bytes.reduce((sum, each) => sum + each) < MAX_BYTES;
}

/** A commit that is decided and cannot be applied would stop its library for good. */
export function assertApplicable(entries: readonly Written[], packed: readonly Packed[]): void {
  if (entries.every(rowFits) && packed.every((each) => Buffer.byteLength(each) < MAX_BYTES)) return;
  throw new Problem(413, 'bookmark_too_large', 'This is too large for the database, so nothing was changed.');
}
