import type { FetchProgress } from '@dogear/shared/contracts';
import { type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { showFailure } from '../../../lib/toasts.ts';
import { useAction } from '../../../lib/use-action.ts';

/** Live updates keep it current, since each fetch changes a bookmark. */
export const useFetchProgress = (): UseQueryResult<FetchProgress> =>
  useQuery({
    queryKey: [...libraryKeys.summaries, 'fetching'],
    queryFn: ({ signal }) => api.pages.progress({ signal }),
  });

interface FetchRequest {
  /** The time of the last check, by which the caller can tell when the next has come. */
  checkedBefore: string | undefined;
  /** Whether a different text may take the copy's place. */
  replace: boolean;
}

export const useFetchAgain = (id: string): UseMutationResult<void, Error, FetchRequest> =>
  useAction({
    mutationFn: ({ replace }) => api.pages.fetchAgain(id, { replace }),
    onError: (error) => showFailure('The page was not fetched.', error),
  });

export const iconUrl = (icon: string): string => `api/bookmarks/icons/${encodeURIComponent(icon)}`;
