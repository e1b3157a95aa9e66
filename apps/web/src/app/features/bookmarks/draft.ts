import type { BookmarkFields } from '@dogear/shared/contracts';

/** A bookmark as the edit form holds it. */
export type Draft = Omit<BookmarkFields, 'folder'> & { folder: string };

// A slash inside a folder's name is written `\/`, so that editing the path does not split the name.
export const formatFolder = (folder: string[]): string => folder.map((name) => name.replaceAll('/', '\\/')).join(' / ');
const parseFolder = (text: string): string[] => text.split(/(?<!\\)\//).map((name) => name.replaceAll('\\/', '/'));

export function draftOf(bookmark: BookmarkFields): Draft {
  const { url, title, description, notes, tags, rating, unread, archived, folder } = bookmark;
  return { url, title, description, notes, tags, rating, unread, archived, folder: formatFolder(folder) };
}

export const fieldsOf = ({ folder, ...rest }: Partial<Draft>): Partial<BookmarkFields> =>
  folder === undefined ? rest : { ...rest, folder: parseFolder(folder) };

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Only these are sent, so an edit cannot overwrite a field that it did not touch. */
export function changedFields(before: Partial<Draft>, typed: Partial<Draft>): Partial<Draft> {
  const was: Record<string, unknown> = before;
  return Object.fromEntries(Object.entries(typed).filter(([name, value]) => !same(value, was[name])));
}
