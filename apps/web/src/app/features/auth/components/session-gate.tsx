import { Fragment, lazy, type ReactNode, useState } from 'react';
import { session } from '../../../lib/api.ts';
import { useStore } from '../../../lib/store.ts';
import { LoadFailure } from '../../../ui/notice.tsx';
import { useRestoredSession } from '../api/session.ts';

const Welcome = lazy(async () => ({ default: (await import('./welcome.tsx')).Welcome }));

function Restoring(): ReactNode {
  const { error, refetch } = useRestoredSession();
  // The error is cleared during each new attempt, which would make the notice blink.
  const [lastError, setLastError] = useState(error);
  if (error && error !== lastError) setLastError(error);
  return <main>{lastError && <LoadFailure title="Dogear is not answering" error={lastError} retry={refetch} />}</main>;
}

/** Asks for a sign-in at whatever address was opened, so the address is still there afterwards. */
export function SessionGate({ reason, children }: { reason?: string; children: ReactNode }): ReactNode {
  const state = useStore(session.state);
  if (state.status === 'unknown') return <Restoring />;
  if (state.status === 'signed-out') return <Welcome reason={reason} />;
  return <Fragment key={state.username}>{children}</Fragment>;
}
