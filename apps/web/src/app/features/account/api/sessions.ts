import type { SessionInfo } from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { report, thenReload } from '../../../lib/settle.ts';

export const SESSIONS = ['sessions'];

export const useSessions = (): UseQueryResult<SessionInfo[]> =>
  useQuery({ queryKey: SESSIONS, queryFn: ({ signal }) => api.sessions.list({ signal }) });

export const endSession = (id: string): Promise<void> =>
  report(thenReload(SESSIONS, api.sessions.end(id)), { message: 'Session ended' }, 'The session was not ended.');

export const endOtherSessions = (): Promise<void> =>
  report(
    thenReload(SESSIONS, api.sessions.endOthers()),
    { message: 'Your other sessions have ended' },
    'The sessions were not ended.',
  );
