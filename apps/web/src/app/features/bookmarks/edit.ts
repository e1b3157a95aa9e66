import type { Bookmark } from '@dogear/shared/client';
import { distinctTags, tagKey } from '@dogear/shared/contracts';
import { changedFields, type Draft, draftOf, same } from './draft.ts';

/** What was typed is kept apart from the version it was typed over, so that version can be swapped for a newer one. */
export interface Edit {
  base: Bookmark;
  typed: Partial<Draft>;
  /** This side's value of each field that was also changed elsewhere. It stays on offer whichever side is chosen. */
  disputed: Partial<Draft>;
}

export const beginEdit = (base: Bookmark): Edit => ({ base, typed: {}, disputed: {} });
export const shownBy = ({ base, typed }: Edit): Draft => ({ ...draftOf(base), ...typed });
export const changesOf = ({ base, typed }: Edit): Partial<Draft> => changedFields(draftOf(base), typed);
export const isEmpty = (fields: Partial<Draft>): boolean => Object.keys(fields).length === 0;
export const holdsWork = (edit: Edit): boolean => !isEmpty(changesOf(edit)) || !isEmpty(edit.disputed);

function without(tags: string[], others: string[]): string[] {
  const keys = new Set(others.map(tagKey));
  return tags.filter((tag) => !keys.has(tagKey(tag)));
}

/** What changed between two versions, apart from empty fields that a fetch of the page has filled. */
export function changedByOthers(older: Bookmark, newer: Bookmark): Partial<Draft> {
  const changes = changedFields(draftOf(older), draftOf(newer));
  if (newer.page.status !== 'ok' || newer.page.checked_at === older.page.checked_at) return changes;
  if (older.title.trim() === '') delete changes.title;
  if (older.description.trim() === '') delete changes.description;
  return changes;
}

/** Moves an edit onto a newer version. Tags never clash: what each side added or removed holds. */
export function rebase(edit: Edit, newer: Bookmark): Edit {
  const [was, theirs] = [draftOf(edit.base), draftOf(newer)];
  const { tags, ...mine } = changesOf(edit);
  const changedByThem = changedByOthers(edit.base, newer);
  const clashes = Object.entries(changedFields(theirs, mine)).filter(([name]) => name in changedByThem);
  const merged = tags && {
    tags: same(was.tags, theirs.tags)
      ? tags
      : distinctTags([...without(theirs.tags, without(was.tags, tags)), ...without(tags, was.tags)]),
  };
  return { base: newer, typed: { ...mine, ...merged }, disputed: Object.fromEntries(clashes) };
}
