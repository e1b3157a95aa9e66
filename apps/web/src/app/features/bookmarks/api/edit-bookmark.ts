import { ApiError, type Bookmark } from '@dogear/shared/client';
import { bookmarkChangesSchema, newBookmarkSchema } from '@dogear/shared/contracts';
import type { UseMutationResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { nameOf } from '../../../lib/format.ts';
import { showToast } from '../../../lib/toasts.ts';
import { useAction } from '../../../lib/use-action.ts';
import { changedFields, fieldsOf } from '../draft.ts';
import { awaitsChoice, changedByOthers, changesOf, type Edit, isEmpty, rebase, shownBy } from '../edit.ts';
import { editing, trashBookmark } from './actions.ts';
import { isGone, rememberBookmark } from './cache.ts';
import { dropEdit, keepEdit, unfinishedEdits } from './unfinished-edits.ts';

const MOST_MERGES = 3;

interface Saving {
  edit: Edit;
  /** The bookmark was deleted meanwhile, and is wanted back. */
  revive: boolean;
  /** It is saved on its way to the trash, so that it comes back from there as it was last seen. */
  thenTrash?: boolean;
}

/** When `saved` is false, someone else changed the same field first, and `bookmark` is their version. */
interface Outcome {
  saved: boolean;
  bookmark: Bookmark;
  merged?: boolean;
}

async function send(edit: Edit, merges = 0): Promise<Outcome> {
  const { base } = edit;
  const changes = bookmarkChangesSchema.parse(fieldsOf(changesOf(edit)));
  if (Object.keys(changes).length === 0) return { saved: true, bookmark: base };
  try {
    return { saved: true, bookmark: await api.bookmarks.update(base.id, changes, { ifMatch: base.etag }) };
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 412) || merges === MOST_MERGES) throw error;
    return sendOver(edit, await api.bookmarks.get(base.id), merges + 1);
  }
}

async function sendOver(edit: Edit, newer: Bookmark, merges = 0): Promise<Outcome> {
  const rebased = rebase(edit, newer);
  if (!isEmpty(rebased.disputed)) return { saved: false, bookmark: newer };
  // What the form holds already is no news: it may be this very edit, saved by a try whose answer was lost.
  const merged = !isEmpty(changedFields(shownBy(edit), changedByOthers(edit.base, newer)));
  return { merged, ...(await send(rebased, merges)) };
}

async function bringBack(edit: Edit): Promise<Outcome> {
  try {
    return await sendOver(edit, await api.bookmarks.restore(edit.base.id));
  } catch (error) {
    if (!isGone(error)) throw error;
    // It has left the trash too, so the form is the only copy.
    const fields = newBookmarkSchema.parse({ ...fieldsOf(shownBy(edit)), created_at: edit.base.created_at });
    return { saved: true, bookmark: await api.bookmarks.create(fields) };
  }
}

export function closeEdit(id: string): void {
  if (editing.get()?.id === id) editing.set(undefined);
  dropEdit(id);
}

function settle({ saved, bookmark, merged }: Outcome, { edit: sent, thenTrash }: Saving): void {
  if (awaitsChoice(sent)) return keepEdit({ ...sent, refusals: (sent.refusals ?? 0) + 1 });
  rememberBookmark(bookmark);
  if (merged) showToast({ message: 'Saved, along with a change made elsewhere', subject: nameOf(bookmark) });
  // Typing may have gone on while the request was out.
  const latest = unfinishedEdits.get().get(sent.base.id) ?? sent;
  if (!saved) return keepEdit(rebase(latest, bookmark));
  const typed = changedFields(shownBy(sent), latest.typed);
  closeEdit(sent.base.id);
  if (thenTrash) trashBookmark(bookmark);
  if (isEmpty(typed)) return;
  keepEdit({ base: bookmark, typed, disputed: {} });
  if (!editing.get()) editing.set(bookmark);
}

async function save({ edit, revive }: Saving): Promise<Outcome> {
  // No side is the default: a second press of Save may come before the dispute has been seen.
  if (awaitsChoice(edit)) return { saved: false, bookmark: edit.base };
  return revive ? bringBack(edit) : send(edit);
}

export const useEditBookmark = (): UseMutationResult<Outcome, Error, Saving> =>
  useAction({ mutationFn: save, onSuccess: settle });
