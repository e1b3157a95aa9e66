import {
  additionsTo,
  bookmarkChangesSchema,
  fillings,
  keptFields,
  LIMITS,
  type MergeReport,
  type SaveFields,
} from '@dogear/shared/contracts';
import { invalidFields } from '@dogear/shared/service';
import { blankRecord, type BookmarkRecord, type NewRecord, type RecordChanges } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';

export const asNew = ({ default_title, ...given }: SaveFields): NewRecord => ({
  ...given,
  title: given.title || default_title,
});

/** For a caller that asks for no merge, the given fields go over those of a trashed bookmark, which fill the blanks. */
export function revival(trashed: BookmarkRecord, { default_title, ...given }: SaveFields): RecordChanges {
  const { title, description, notes, tags, folder, rating } = trashed;
  const blank = blankRecord(trashed.id, trashed.created_at);
  const over = { ...blank, ...fillings(blank, given) };
  const filled = fillings(over, { title: title || default_title, description, notes, tags, folder, rating });
  return { ...given, ...filled, tags: (filled.tags ?? over.tags).slice(0, LIMITS.tags), deleted_at: null };
}

/** Adds a second save to its bookmark, or refuses it whole if there is no room for all of it. */
export function mergeInto(
  draft: Draft,
  saved: BookmarkRecord,
  given: SaveFields,
): MergeReport & { record: BookmarkRecord } {
  const additions = additionsTo(saved, given);
  const issues = bookmarkChangesSchema.safeParse(additions).error?.issues;
  if (issues) {
    const reason = 'together with what the saved bookmark has';
    throw invalidFields(
      issues.map(({ path, message }) => ({ field: path.join('.'), message: `${message}, ${reason}` })),
    );
  }
  const record = draft.update(saved, {
    ...additions,
    ...(given.created_at && given.created_at < saved.created_at && { created_at: given.created_at }),
    // Whoever saves a deleted link anew wants it at hand, not in the archive.
    ...(saved.deleted_at && { deleted_at: null, archived: given.archived ?? false }),
  });
  const outcome = saved.deleted_at ? 'restored' : record === saved ? 'unchanged' : 'merged';
  return { record, outcome, kept: keptFields(saved, given) };
}
