import { bookmarkUrlSchema, distinctTags, LIMITS, textSchema } from '@dogear/shared/contracts';
import * as z from 'zod';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { linkdingTimeSchema, shownTime } from '../protocol/times.ts';
import { shownTag } from '../tags/spelling.ts';

export interface LinkdingBookmark {
  id: number;
  url: string;
  title: string;
  description: string;
  notes: string;
  web_archive_snapshot_url: string;
  favicon_url: string | null;
  preview_image_url: null;
  is_archived: boolean;
  unread: boolean;
  shared: false;
  tag_names: string[];
  date_added: string;
  date_modified: string;
  website_title: null;
  website_description: null;
}

const FLAG_RULE = 'must be true or false';
// A form has only text, and one value of a list looks like no list.
const flagSchema = z.union([z.boolean(), z.coerce.string().pipe(z.stringbool())], FLAG_RULE);
const tagNamesSchema = z.preprocess(
  (names) => (typeof names === 'string' ? [names] : names),
  z.array(z.string('must be a string'), 'must be an array of strings'),
);

export const patchSchema = z
  .object(
    {
      url: bookmarkUrlSchema,
      title: textSchema(LIMITS.title),
      description: textSchema(LIMITS.text),
      notes: textSchema(LIMITS.text),
      is_archived: flagSchema,
      unread: flagSchema,
      tag_names: tagNamesSchema,
    },
    'must be a JSON object',
  )
  .partial();
export type GivenChanges = z.output<typeof patchSchema>;

export const putSchema = patchSchema.extend({ url: bookmarkUrlSchema });

export const postSchema = putSchema.extend({
  date_added: linkdingTimeSchema.optional(),
  date_modified: linkdingTimeSchema.optional(),
});
export type GivenBookmark = z.output<typeof postSchema>;

/** The injector extension writes the URL into a search engine's page as it stands. Browsers escape these alike. */
export const shownUrl = (url: string): string => url.replace(/["<>]/g, encodeURIComponent);

/** `iconsUrl` is where an icon is found by its key. */
export function toLinkding(record: BookmarkRecord, iconsUrl: string): LinkdingBookmark {
  const url = shownUrl(record.url);
  const stamp = record.created_at.replace(/\D/g, '').slice(0, 14);
  return {
    id: record.id,
    url,
    title: record.title,
    description: record.description,
    notes: record.notes,
    web_archive_snapshot_url: `https://web.archive.org/web/${stamp}/${url}`,
    favicon_url: record.page.icon ? iconsUrl + record.page.icon : null,
    preview_image_url: null,
    is_archived: record.archived,
    unread: record.unread,
    shared: false,
    tag_names: distinctTags(record.tags.map(shownTag)).toSorted(),
    date_added: shownTime(record.created_at),
    date_modified: shownTime(record.updated_at),
    website_title: null,
    website_description: null,
  };
}
