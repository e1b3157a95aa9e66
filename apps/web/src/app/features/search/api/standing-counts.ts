import type { LibraryCounts } from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';

export const useStandingCounts = (): UseQueryResult<LibraryCounts> =>
  useQuery({
    queryKey: [...libraryKeys.summaries, 'counts'],
    queryFn: ({ signal }) => api.bookmarks.counts({ signal }),
  });
