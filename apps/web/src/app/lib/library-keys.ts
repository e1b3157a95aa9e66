import type { Sort } from '@dogear/shared/contracts';
import { queryClient } from './query-client.ts';

/** Cache keys for everything read from the library, so that any feature that changes it can say what is stale. */
export const libraryKeys = {
  all: ['library'],
  lists: ['library', 'list'],
  list: (q: string, sort: Sort) => ['library', 'list', q, sort],
  one: (id: string) => ['library', 'one', id],
  /** Answers that the server works out from many bookmarks, and that any edit may change. */
  summaries: ['library', 'summary'],
  count: (q: string) => ['library', 'summary', 'count', q],
  lookup: (url: string) => ['library', 'summary', 'lookup', url],
} as const;

export const refreshLibrary = (): void => void queryClient.invalidateQueries({ queryKey: libraryKeys.all });
