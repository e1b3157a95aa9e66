import type { LibraryStats } from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';

export const useStats = (): UseQueryResult<LibraryStats> =>
  useQuery({ queryKey: [...libraryKeys.summaries, 'stats'], queryFn: ({ signal }) => api.bookmarks.stats({ signal }) });
