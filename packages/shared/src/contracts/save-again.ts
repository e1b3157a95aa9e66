import {
  type BookmarkChanges,
  type BookmarkFields,
  type KeptField,
  KEPT_FIELDS,
  type SaveFields,
} from './bookmarks.ts';
import { distinctTags, tagKey } from './tags.ts';

const OTHER_TITLE = 'Also saved as: ';

/** Between line breaks, so that only whole lines match: "ok" is not said by "It is not ok". */
const asLines = (text: string): string =>
  `\n${text
    .trim()
    .split(/\n|\r/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n')}\n`;

/** A text that says all that either does. Joining the same text again changes nothing. */
export function joinTexts(first: string, second: string): string {
  if (first === second || second.trim() === '') return first;
  if (first.trim() === '') return second;
  const [firstLines, secondLines] = [asLines(first), asLines(second)];
  if (firstLines.includes(secondLines)) return first;
  return secondLines.includes(firstLines) ? second : `${first.trimEnd()}\n\n${second}`;
}

function joinTags(first: string[], second: string[]): string[] | undefined {
  const keys = new Set(first.map(tagKey));
  return second.every((tag) => keys.has(tagKey(tag))) ? undefined : distinctTags([...first, ...second]);
}

/** Joins the tags and fills the empty fields. Gives only the fields that change. */
export function fillings(saved: BookmarkFields, given: BookmarkChanges): BookmarkChanges {
  const tags = given.tags && joinTags(saved.tags, given.tags);
  return {
    ...(!saved.title && given.title && { title: given.title }),
    ...(!saved.description && given.description && { description: given.description }),
    ...(!saved.notes && given.notes && { notes: given.notes }),
    ...(tags && { tags }),
    ...(saved.folder.length === 0 && given.folder?.length && { folder: given.folder }),
    ...(saved.rating === null && typeof given.rating === 'number' && { rating: given.rating }),
    ...(!saved.unread && given.unread && { unread: true }),
    ...(!saved.archived && given.archived && { archived: true }),
  };
}

/** The fields with room for one value, in which the bookmark has another than the one given. */
export function keptFields(saved: BookmarkFields, given: BookmarkChanges): KeptField[] {
  const differs = {
    title: given.title?.trim() && saved.title && given.title.trim() !== saved.title.trim(),
    folder:
      given.folder?.length && saved.folder.length && JSON.stringify(given.folder) !== JSON.stringify(saved.folder),
    rating: typeof given.rating === 'number' && saved.rating !== null && given.rating !== saved.rating,
  };
  return KEPT_FIELDS.filter((field) => differs[field]);
}

/**
 * What saving a link again changes in its bookmark. Nothing is overwritten and no text is dropped: a description or
 * note goes below the one that is there, and a second title into the notes. Doing it twice changes nothing more.
 * The result may pass a limit, which is for the caller to check.
 */
export function additionsTo(saved: BookmarkFields, given: Omit<SaveFields, 'url'>): BookmarkChanges {
  const otherTitle = keptFields(saved, given).includes('title') ? `${OTHER_TITLE}${given.title}` : '';
  const description = joinTexts(saved.description, given.description ?? '');
  const notes = joinTexts(joinTexts(saved.notes, given.notes ?? ''), otherTitle);
  return {
    ...fillings(saved, { ...given, title: given.title || given.default_title, description: '', notes: '' }),
    ...(description !== saved.description && { description }),
    ...(notes !== saved.notes && { notes }),
  };
}
