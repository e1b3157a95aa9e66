import {
  type BookmarkFields,
  bookmarkUrlSchema,
  cleanTag,
  completeUrl,
  distinctTags,
  fitsIn,
  formatCount,
  LIMITS,
  ratingSchema,
  wellFormed,
} from '@dogear/shared/contracts';
import type { Entry } from './formats/format.ts';
import { readTime } from './reading/read-time.ts';

export interface ImportedFields extends BookmarkFields {
  created_at: string | undefined;
  updated_at: string | undefined;
}

export interface CheckedEntry {
  /** Missing when the entry has to be skipped. */
  fields?: ImportedFields;
  /** Why it was skipped, or what of it could not be kept. */
  faults: string[];
}

const STARTS_WITH_HOST = /^(?:\/\/|[^\s/?#.]+(?:\.[^\s/?#.]+)*:\d|(?:[^\s/?#.]+\.)+[^\s/?#.]+(?:[/?#]|$))/;
const FILE_NAME = /^[^/?#]+\.(?:s?html?|php|aspx?|jsp|cgi|pdf|txt)(?:[?#]|$)/i;

/** In a form, `notes` means https://notes. In a file it points into a site that the file does not name. */
function isRelative(url: string): boolean {
  const completed = completeUrl(url);
  return /^[/?#.]/.test(completed) || (completed !== url && (!STARTS_WITH_HOST.test(url) || FILE_NAME.test(url)));
}

export const shorten = (text: string, limit: number): string =>
  wellFormed(
    fitsIn(text, limit)
      ? text
      : Array.from(text.slice(0, limit * 2))
          .slice(0, limit)
          .join(''),
  );

/**
 * Makes valid fields of an entry, whatever its format. Only a bad address costs the link: any other field that
 * breaks a rule is shortened or left out, and reported.
 */
export function checkEntry(entry: Entry): CheckedEntry {
  // As browsers do, for an address that an editor has wrapped.
  const address = entry.url.replace(/[\t\n\r]/g, '').trim();
  if (isRelative(address)) return { faults: ['Skipped: the address is relative, so it names no site.'] };
  const url = bookmarkUrlSchema.safeParse(address);
  if (!url.success) return { faults: [`Skipped: the address ${url.error.issues[0]?.message}.`] };

  const faults: string[] = [];
  const text = (what: string, value: string | undefined, limit: number): string => {
    if (value && !fitsIn(value, limit))
      faults.push(`${what} was cut to the limit of ${formatCount(limit)} characters.`);
    return shorten(value ?? '', limit);
  };
  const first = (what: string, values: readonly string[], limit: number): string[] => {
    if (values.length > limit) faults.push(`Only the first ${limit} ${what} were kept.`);
    return values.slice(0, limit);
  };
  const time = (value: Entry['created_at']): string | undefined => {
    const read = readTime(value);
    if (read === null) faults.push(`The date "${shorten(String(value), 40)}" could not be read, and was left out.`);
    return read ?? undefined;
  };

  const rating = entry.rating === undefined ? undefined : ratingSchema.safeParse(entry.rating);
  if (rating?.error) faults.push(`The rating was left out: it ${rating.error.issues[0]?.message}.`);
  const tags = first('tags', distinctTags((entry.tags ?? []).map(cleanTag)), LIMITS.tags);
  const folder = first('levels of folders', entry.folder ?? [], LIMITS.folderDepth);
  const fields = {
    url: url.data,
    title: text('The title', entry.title, LIMITS.title),
    description: text('The description', entry.description, LIMITS.text),
    notes: text('The note', entry.notes, LIMITS.text),
    // Cutting a tag may leave a space at its end, or make it the same as another.
    tags: distinctTags(tags.map((tag) => text('A tag', tag, LIMITS.tag).trimEnd())),
    folder: folder.map((name) => text('A folder name', name, LIMITS.folderName).trim()).filter((name) => name !== ''),
    rating: rating?.data ?? null,
    unread: entry.unread ?? false,
    archived: entry.archived ?? false,
    created_at: time(entry.created_at),
    updated_at: time(entry.updated_at),
  };
  return { fields, faults };
}
