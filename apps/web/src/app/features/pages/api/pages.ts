import type { FetchProgress } from '@dogear/shared/contracts';
import { useMutation, type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { showFailure } from '../../../lib/toasts.ts';

/** Live updates keep it current, since each fetch changes a bookmark. */
export const useFetchProgress = (): UseQueryResult<FetchProgress> =>
  useQuery({
    queryKey: [...libraryKeys.summaries, 'fetching'],
    queryFn: ({ signal }) => api.pages.progress({ signal }),
  });

/** Takes the time of the last check, by which the caller can tell when the next has come. */
export const useFetchAgain = (id: string): UseMutationResult<void, Error, string | undefined> =>
  useMutation({
    mutationFn: () => api.pages.fetchAgain(id),
    onError: (error) => showFailure('The page was not fetched.', error),
  });

export const iconUrl = (icon: string): string => `api/bookmarks/icons/${encodeURIComponent(icon)}`;
