import { hash } from 'node:crypto';
import type { Tag } from '../reading/html-tokens.ts';
import type { Entry } from './format.ts';

const MOST_REMEMBERED = 200_000;
const KARAKEEP_ATTRIBUTES = new Set(['href', 'add_date', 'tags']);

/** Google Bookmarks is known only by its dates, which are in microseconds. */
export const isFromGoogle = (tag: Tag): boolean => tag.attributes.get('add_date')?.length === 16;

/** Google Bookmarks writes a link once under each of its labels. The first becomes its folder, and the others tags. */
export class GoogleLabels {
  readonly #first = new Map<string, string>();

  keep(entry: Entry): Entry {
    const label = entry.folder?.length === 1 ? entry.folder[0] : undefined;
    if (label === undefined) return entry;
    const key = hash('sha1', entry.url, 'base64');
    const first = this.#first.get(key);
    if (first === undefined && this.#first.size < MOST_REMEMBERED) this.#first.set(key, label);
    return first === undefined || first === label ? entry : { ...entry, tags: [...(entry.tags ?? []), label] };
  }
}

/**
 * Karakeep percent-encodes an address again, and does not sign its files. So this asks for all of its marks: no
 * attribute but its own, no escape left single, and a doubled one in the path (in a query that is ordinary).
 */
export const seemsEncodedTwice = (url: string, { attributes }: Tag): boolean =>
  attributes.get('add_date')?.length === 10 &&
  [...attributes.keys()].every((name) => KARAKEEP_ATTRIBUTES.has(name)) &&
  /^[^?#]*%25/.test(url) &&
  !/%(?!25[\da-f]{2})/i.test(url);
