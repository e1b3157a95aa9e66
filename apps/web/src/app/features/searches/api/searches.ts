import type { SavedSearch } from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { showToast } from '../../../lib/toasts.ts';
import { offerUndo } from '../../../lib/undo.ts';

type Fields = Pick<SavedSearch, 'name' | 'q'>;

const queryKey = [...libraryKeys.summaries, 'searches'];
const refresh = (): Promise<void> => queryClient.invalidateQueries({ queryKey });

export const useSavedSearches = (): UseQueryResult<SavedSearch[]> =>
  useQuery({ queryKey, queryFn: ({ signal }) => api.searches.list({ signal }) });

export async function saveSearch(fields: Fields): Promise<void> {
  await api.searches.create(fields).then(refresh);
  showToast({ message: 'Saved the search', subject: fields.name });
}

export async function changeSearch({ id, name, q }: SavedSearch, fields: Fields): Promise<void> {
  await api.searches.update(id, fields).then(refresh);
  offerUndo('Changed the search', () => api.searches.update(id, { name, q }).then(refresh), fields.name);
}

export const shareSearch = (id: string): Promise<void> => api.searches.share(id).then(refresh);
export const unshareSearch = (id: string): Promise<void> => api.searches.unshare(id).then(refresh);

export async function deleteSearch({ id, name, q, share_url }: SavedSearch): Promise<void> {
  await api.searches.delete(id).then(refresh);
  offerUndo(
    share_url ? 'Deleted the search, and its public link for good' : 'Deleted the search',
    () => api.searches.create({ name, q }).then(refresh),
    name,
  );
}
