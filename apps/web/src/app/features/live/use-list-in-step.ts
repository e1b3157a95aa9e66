import { useEffect, useRef } from 'react';
import { useBookmarkCount } from '../bookmarks/api/queries.ts';
import { readListsAgain } from './refresh.ts';

/**
 * A changed row is replaced where it stands, and only the server can tell whether it still matches the search. The
 * count is read after every change anyway, so the list is read again when that falls.
 */
export function useListInStepWithCount(q: string): void {
  const { data, isPlaceholderData } = useBookmarkCount(q);
  const count = isPlaceholderData ? undefined : data;
  const last = useRef({ q, count });

  useEffect(() => {
    const before = last.current.q === q ? last.current.count : undefined;
    last.current = { q, count };
    // With no search, only the trash takes a row away, which the list sees for itself.
    if (q !== '' && count !== undefined && before !== undefined && count < before) void readListsAgain();
  }, [q, count]);
}
