import { useTimeout } from '@mantine/hooks';
import { Fragment, lazy, type ReactNode, useState } from 'react';
import { session } from '../../../lib/api.ts';
import { useStore } from '../../../lib/store.ts';
import { LoadFailure } from '../../../ui/notice.tsx';
import { type KeptLibrary, keptLibrary } from '../../offline/kept-library.ts';
import { useRestoredSession } from '../api/session.ts';

const Welcome = lazy(async () => ({ default: (await import('./welcome.tsx')).Welcome }));

interface SessionGateProps {
  reason?: string;
  /** What someone who was signed in on this device gets while the server does not answer. */
  offline?: (kept: KeptLibrary) => ReactNode;
  children: ReactNode;
}

const PATIENCE_MS = 3_000;

function Restoring({ offline }: Pick<SessionGateProps, 'offline'>): ReactNode {
  // With a weak signal, a request takes long to fail.
  const [slow, setSlow] = useState(false);
  useTimeout(() => setSlow(true), PATIENCE_MS, { autoInvoke: true });
  const { error, refetch } = useRestoredSession();
  // The error is cleared during each new attempt, which would make the notice blink.
  const [lastError, setLastError] = useState(error);
  if (error && error !== lastError) setLastError(error);
  const kept = (lastError ?? slow) && keptLibrary();
  if (kept && offline) return offline(kept);
  return <main>{lastError && <LoadFailure title="Dogear is not answering" error={lastError} retry={refetch} />}</main>;
}

/** Asks for a sign-in at whatever address was opened, so the address is still there afterwards. */
export function SessionGate({ reason, offline, children }: SessionGateProps): ReactNode {
  const state = useStore(session.state);
  if (state.status === 'unknown') return <Restoring offline={offline} />;
  if (state.status === 'signed-out') return <Welcome reason={reason} />;
  return <Fragment key={state.username}>{children}</Fragment>;
}
