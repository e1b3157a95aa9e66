import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { useStore } from '../../../lib/store.ts';
import { showFailure, showToast } from '../../../lib/toasts.ts';
import { afterEarlierUndos, type Change, offers, storedChanges, undoAloud } from '../../../lib/undo.ts';

/** A key may undo what is still fresh in mind. What is older has to be seen first. */
const FRESH_MS = 10 * 60_000;

/** What can be undone, the latest first. */
export function useRecentChanges(): UseQueryResult<Change[]> {
  const local = useStore(offers).flatMap(({ change, isLocal }) => (isLocal ? change : []));
  return useQuery({
    queryKey: [...libraryKeys.summaries, 'recent changes'],
    queryFn: ({ signal }) => storedChanges(signal),
    select: (stored) => [...stored, ...local].toSorted((a, b) => b.at.localeCompare(a.at)),
    refetchOnMount: 'always',
  });
}

async function undoLastStored(showOlder: () => void): Promise<void> {
  try {
    const [last] = await afterEarlierUndos(() => storedChanges());
    if (!last) showToast({ message: 'Nothing to undo' });
    else if (Date.now() - Date.parse(last.at) < FRESH_MS) undoAloud(last);
    else showOlder();
  } catch (error) {
    showFailure('Nothing was undone.', error);
  }
}

let looking = Promise.resolve();

/** This tab's last change, or else the server's, as after a reload. */
export function undoLast(showOlder: () => void): void {
  const own = offers.get().at(-1);
  if (own) undoAloud(own.change);
  // In turn, or two quick presses would find the same change.
  else looking = looking.then(() => undoLastStored(showOlder));
}
