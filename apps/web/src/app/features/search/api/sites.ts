import type { SiteCount } from '@dogear/shared/contracts';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';

/** The library's sites that hold `q`. Without it, nothing is asked. */
export const useSiteCompletion = (q: string | undefined, limit: number): UseQueryResult<SiteCount[]> =>
  useQuery({
    queryKey: [...libraryKeys.summaries, 'sites', q, limit],
    queryFn: ({ signal }) => api.bookmarks.sites({ q, limit }, { signal }),
    placeholderData: keepPreviousData,
    enabled: q !== undefined,
  });
