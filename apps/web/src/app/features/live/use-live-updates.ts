import { useEffect } from 'react';
import { session } from '../../lib/api.ts';
import { useStore } from '../../lib/store.ts';
import { followLibrary } from './follow-library.ts';

export function useLiveUpdates(): void {
  const state = useStore(session.state);
  useEffect(() => {
    const over = new AbortController();
    if (state.status === 'signed-in') followLibrary(state.username, over.signal);
    return () => over.abort();
  }, [state]);
}
