import { decodeHTMLStrict } from 'entities/decode';
import * as z from 'zod';
import type { Tag } from '../reading/html-tokens.ts';
import type { Entry } from './format.ts';

/** A link and what belongs to it. Text is as written, with its entities. */
export interface Link {
  tag: Tag;
  title: string;
  description: string;
  folder: readonly string[];
  inReadingList: boolean;
}

export const LINK_ATTRIBUTES = [
  'href',
  'add_date',
  'last_modified',
  'tags',
  'toread',
  'description',
  'data-important',
  'shortcuturl',
  // Read only to tell dialects apart.
  'private',
  'last_visit',
  // Dogear's own, for what the format has no place for.
  'data-tags',
  'data-notes',
  'data-rating',
  'data-archived',
  'data-created',
  'data-updated',
] as const;

const ARCHIVED_TAGS = new Set(['linkding:archived', 'linkding:bookmarks.archived']);
const NOTES_START = '[linkding-notes]';
const NOTES_END = '[/linkding-notes]';
const exactTagsSchema = z.array(z.string());

// Only entities that end in a semicolon: browsers leave "&" raw, and "&region=" must not become "®ion=".
// Trimming comes first, so that space written as an entity is kept.
export const plainText = (written: string): string => decodeHTMLStrict(written.trim());

const isSet = (flag: string | undefined): boolean => /^(?:1|true|yes)$/i.test(flag ?? '');

function exactTags(json: string | undefined): string[] | undefined {
  try {
    return json ? exactTagsSchema.parse(JSON.parse(json)) : undefined;
  } catch {
    return undefined;
  }
}

function splitNotes(written: string): [description: string, notes: string] {
  const start = written.indexOf(NOTES_START);
  const end = written.lastIndexOf(NOTES_END);
  if (start < 0 || end < start) return [written, ''];
  return [
    written.slice(0, start) + written.slice(end + NOTES_END.length),
    written.slice(start + NOTES_START.length, end),
  ];
}

/** Reads what each exporting program means by its attributes and pseudo-tags. */
export function linkToEntry({ tag, title, description: written, folder, inReadingList }: Link): Entry {
  const attribute = (name: (typeof LINK_ATTRIBUTES)[number]): string | undefined => {
    const value = tag.attributes.get(name);
    return value ? plainText(value) : undefined;
  };
  const [description, notes] = splitNotes(written);
  const unread = isSet(attribute('toread')) || inReadingList;
  const keyword = attribute('shortcuturl');
  const exact = exactTags(attribute('data-tags'));
  const listed = (attribute('tags')?.split(',') ?? []).map((name) => name.trim());
  const isMarker = (name: string): boolean =>
    ARCHIVED_TAGS.has(name) || (name === 'toread' && unread) || (name === 'no_tag' && listed.length === 1);
  const tags = exact ?? listed.filter((name) => name !== '' && !isMarker(name));

  return {
    place: `line ${tag.line}`,
    url: attribute('href') ?? '',
    title: plainText(title),
    description: plainText(description) || attribute('description'),
    notes: attribute('data-notes') ?? (plainText(notes) || (keyword && `Keyword: ${keyword}`)),
    tags: isSet(attribute('data-important')) ? [...tags, 'favourite'] : tags,
    folder,
    rating: attribute('data-rating'),
    unread,
    archived: isSet(attribute('data-archived')) || (!exact && listed.some((name) => ARCHIVED_TAGS.has(name))),
    created_at: attribute('data-created') ?? attribute('add_date'),
    updated_at: attribute('data-updated') ?? attribute('last_modified'),
  };
}
