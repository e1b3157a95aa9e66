import { ApiError, type Bookmark } from '@dogear/shared/client';
import { bookmarkChangesSchema } from '@dogear/shared/contracts';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { type Draft, changedFields, draftOf, fieldsOf } from '../draft.ts';
import { rememberBookmark } from './cache.ts';

interface Edit {
  base: Bookmark;
  typed: Partial<Draft>;
}

/** When `saved` is false, someone else got there first, and `bookmark` is their version. */
export interface EditOutcome {
  saved: boolean;
  bookmark: Bookmark;
}

async function editBookmark({ base, typed }: Edit): Promise<EditOutcome> {
  const changes = bookmarkChangesSchema.parse(fieldsOf(changedFields(draftOf(base), typed)));
  if (Object.keys(changes).length === 0) return { saved: true, bookmark: base };
  try {
    return { saved: true, bookmark: await api.bookmarks.update(base.id, changes, { ifMatch: base.etag }) };
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 412)) throw error;
    return { saved: false, bookmark: await api.bookmarks.get(base.id) };
  }
}

export const useEditBookmark = (): UseMutationResult<EditOutcome, Error, Edit> =>
  useMutation({ mutationFn: editBookmark, onSuccess: ({ bookmark }) => rememberBookmark(bookmark) });
