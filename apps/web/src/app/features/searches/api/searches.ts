import { ApiError } from '@dogear/shared/client';
import type { NewSavedSearch, SavedSearch, SavedSearchChanges, SharePreview } from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { showToast } from '../../../lib/toasts.ts';
import { offerUndo } from '../../../lib/undo.ts';

const queryKey = [...libraryKeys.summaries, 'searches'];
const readAgain = (): Promise<void> => queryClient.invalidateQueries({ queryKey });

// The event stream tells only of bookmarks.
const otherTabs = new BroadcastChannel(`searches ${document.baseURI}`);
otherTabs.addEventListener('message', () => void readAgain());

/** Also after a failure: the change may have been made, and only its answer lost. */
async function thenRefresh(change: Promise<unknown>): Promise<void> {
  try {
    await change;
  } finally {
    otherTabs.postMessage('changed');
    await readAgain();
  }
}

export const useSavedSearches = (): UseQueryResult<SavedSearch[]> =>
  useQuery({ queryKey, queryFn: ({ signal }) => api.searches.list({ signal }) });

/** Never an old answer: the user decides by it. */
export const useSharePreview = (id: string, q: string): UseQueryResult<SharePreview> =>
  useQuery({
    queryKey: [...queryKey, id, 'preview', q],
    queryFn: ({ signal }) => api.searches.preview(id, { q, signal }),
    gcTime: 0,
  });

/** One that is there already, perhaps from a try whose answer was lost, is not saved twice. */
async function createOnce(fields: NewSavedSearch): Promise<void> {
  const isThere = (await api.searches.list()).some(({ name, q }) => name === fields.name.trim() && q === fields.q);
  if (!isThere) await api.searches.create(fields);
}

export async function saveSearch(fields: NewSavedSearch): Promise<void> {
  await thenRefresh(createOnce(fields));
  showToast({ message: 'Saved the search', subject: fields.name });
}

/** The search may have been shared since the change, and its owner has seen no preview of the old query. */
async function changeBack(id: string, changes: SavedSearchChanges): Promise<void> {
  const isPublic = (await api.searches.list()).some((search) => search.id === id && search.share_url);
  if (isPublic && changes.q !== undefined) {
    const detail = 'This search is public. Edit it, to see what visitors would get.';
    throw new ApiError({ type: 'about:blank', title: 'Conflict', status: 409, code: 'search_is_public', detail });
  }
  await api.searches.update(id, changes);
}

/** Sends only what the user changed, since the rest may have followed a rename since the form opened. */
export async function changeSearch(opened: SavedSearch, { name, q }: NewSavedSearch): Promise<void> {
  const changed = (from: NewSavedSearch): SavedSearchChanges => ({
    ...(name !== opened.name && { name: from.name }),
    ...(q !== opened.q && { q: from.q }),
  });
  const changes = changed({ name, q });
  if (Object.keys(changes).length === 0) return;
  await thenRefresh(api.searches.update(opened.id, changes));
  const message = 'Changed the search';
  // What is public changes only beside its preview, which an Undo does not have.
  if (opened.share_url && changes.q !== undefined) showToast({ message, subject: name });
  else offerUndo(message, () => thenRefresh(changeBack(opened.id, changed(opened))), name);
}

export const shareSearch = (id: string): Promise<void> => thenRefresh(api.searches.share(id));
export const unshareSearch = (id: string): Promise<void> => thenRefresh(api.searches.unshare(id));

export async function deleteSearch({ id, name, q, share_url }: SavedSearch): Promise<void> {
  await thenRefresh(api.searches.delete(id));
  offerUndo(
    share_url ? 'Deleted the search, and its public link for good' : 'Deleted the search',
    () => thenRefresh(createOnce({ name, q })),
    name,
  );
}
