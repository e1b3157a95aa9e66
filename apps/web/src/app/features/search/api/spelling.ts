import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';

/** The query in the nearest spelling that the library holds, or `null`. */
export const useSpelling = (q: string): UseQueryResult<string | null> =>
  useQuery({
    queryKey: [...libraryKeys.summaries, 'spelling', q],
    queryFn: ({ signal }) => api.bookmarks.spelling(q, { signal }),
    gcTime: 0,
  });
