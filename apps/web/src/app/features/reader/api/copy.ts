import type { PageCopy } from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';

/** Read once for each visit, so that the text never changes under the reader. */
export const useCopy = (id: string, exists: boolean): UseQueryResult<PageCopy> =>
  useQuery({
    queryKey: ['copy', id],
    queryFn: ({ signal }) => api.pages.copy(id, { signal }),
    enabled: exists,
    staleTime: Infinity,
    gcTime: 0,
  });
