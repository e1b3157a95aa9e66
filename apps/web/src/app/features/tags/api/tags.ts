import type { TagCount } from '@dogear/shared/contracts';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';

const FEW = 8;

function useTags(query: { prefix?: string; limit?: number }, enabled = true): UseQueryResult<TagCount[]> {
  return useQuery({
    queryKey: [...libraryKeys.summaries, 'tags', query],
    queryFn: ({ signal }) => api.tags.list(query, { signal }),
    placeholderData: keepPreviousData,
    enabled,
  });
}

/** The most used tags that begin with `prefix`. Without one, nothing is asked. */
export const useTagCompletion = (prefix: string | undefined): UseQueryResult<TagCount[]> =>
  useTags({ prefix: prefix ?? '', limit: FEW }, prefix !== undefined);

export const useTopTags = (): UseQueryResult<TagCount[]> => useTagCompletion('');

export const useAllTags = (): UseQueryResult<TagCount[]> => useTags({});
