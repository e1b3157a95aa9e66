import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { LoadFailure } from './notice.tsx';

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  /** Starts the sentence "… did not load". */
  what: string;
  children: (data: Data) => ReactNode;
}

/** Shows a query's answer, or why there is none. A failed refresh leaves the last answer standing. */
export function Loaded<Data>({ query: { data, error, refetch }, what, children }: LoadedProps<Data>): ReactNode {
  if (data !== undefined) return children(data);
  return error && <LoadFailure title={`${what} did not load`} error={error} retry={refetch} />;
}
