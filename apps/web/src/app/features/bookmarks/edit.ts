import type { Bookmark } from '@dogear/shared/client';
import { distinctTags, joinTexts, tagKey } from '@dogear/shared/contracts';
import { changedFields, type Draft, draftOf, same } from './draft.ts';

/** What was typed is kept apart from the version it was typed over, so that version can be swapped for a newer one. */
export interface Edit {
  base: Bookmark;
  typed: Partial<Draft>;
  /** This side's value of each field that was also changed elsewhere. It stays on offer whichever side is chosen. */
  disputed: Partial<Draft>;
  /** The disputed fields for which no side has been chosen, with what they held when the dispute arose. */
  undecided?: Partial<Draft>;
  /** How often a save was held back for want of a choice. */
  refusals?: number;
}

export const beginEdit = (base: Bookmark): Edit => ({ base, typed: {}, disputed: {} });
export const shownBy = ({ base, typed }: Edit): Draft => ({ ...draftOf(base), ...typed });
export const changesOf = ({ base, typed }: Edit): Partial<Draft> => changedFields(draftOf(base), typed);
export const isEmpty = (fields: Partial<Draft>): boolean => Object.keys(fields).length === 0;
export const holdsWork = (edit: Edit): boolean => !isEmpty(changesOf(edit)) || !isEmpty(edit.disputed);

/** Typing in a field is a choice too. */
export const isUndecided = ({ typed, undecided = {} }: Edit, name: keyof Draft): boolean =>
  name in undecided && same(typed[name], undecided[name]);

export const awaitsChoice = ({ typed, undecided = {} }: Edit): boolean =>
  Object.keys(changedFields(typed, undecided)).length < Object.keys(undecided).length;

/** Both sides' notes, with the lines that they begin and end with in common said once. */
export function bothNotes(theirs: string, mine: string): string {
  const [first, second] = [theirs.split('\n'), mine.split('\n')];
  const shortest = Math.min(first.length, second.length);
  let [start, end] = [0, 0];
  while (start < shortest && first[start] === second[start]) start++;
  while (start + end < shortest && first.at(-1 - end) === second.at(-1 - end)) end++;
  const ownPart = (lines: string[]): string => lines.slice(start, lines.length - end).join('\n');
  const both = joinTexts(ownPart(first), ownPart(second));
  return [...first.slice(0, start), both, ...first.slice(first.length - end)].join('\n');
}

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
  const disputed = Object.fromEntries(clashes);
  return { base: newer, typed: { ...mine, ...merged }, disputed, undecided: disputed };
}
