import { credentialsSchema, newAccountSchema, type SignupState } from '@dogear/shared/contracts';
import { type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, session } from '../../../lib/api.ts';
import { countOf } from '../../../lib/format.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { showFailure, toasts } from '../../../lib/toasts.ts';
import { useAction } from '../../../lib/use-action.ts';
import { dequeue, readQueue } from '../../offline/queue.ts';

const RECONNECT_MS = 3_000;

// Tabs share the cookie, so when one signs in or out the others ask what it is now worth.
const otherTabs = new BroadcastChannel(`session ${document.baseURI}`);
// If asking fails, the tab finds out with its next request.
otherTabs.addEventListener('message', () => void session.renew().catch(() => undefined));
export const tellOtherTabs = (): void => otherTabs.postMessage('changed');

// Nothing that one person saw stays behind for the next.
session.state.subscribe(() => {
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'session' });
  toasts.set([]);
});

/** Finds out whether the cookie still holds a session, and keeps trying while the server is away. */
export const useRestoredSession = (): UseQueryResult<boolean> =>
  useQuery({
    queryKey: ['session'],
    queryFn: async () => (await session.renew()) !== undefined,
    retry: false,
    refetchInterval: RECONNECT_MS,
  });

export const useSignupState = (): UseQueryResult<SignupState> =>
  useQuery({ queryKey: ['signup'], queryFn: () => api.auth.signupState() });

export async function signIn(values: unknown): Promise<void> {
  const { username, password } = credentialsSchema.parse(values);
  session.begin(await api.auth.signIn({ username: username.trim(), password, cookie: true }));
  tellOtherTabs();
}

async function signUp(values: unknown): Promise<void> {
  const account = newAccountSchema.parse(values);
  await api.auth.signUp(account);
  await signIn(account);
}

/** `gcTime`: the password is not kept once the form is gone. */
export const useEnter = (as: 'newcomer' | 'member'): UseMutationResult<void, Error, unknown> =>
  useAction({ mutationFn: as === 'newcomer' ? signUp : signIn, gcTime: 0 });

/** For when the user has had the server end the session. One that merely expires leaves its queued saves waiting. */
export async function forgetSession(): Promise<void> {
  const queued = await readQueue();
  session.end();
  tellOtherTabs();
  if (queued.length > 0) await dequeue(...queued.map(({ id }) => id));
}

async function endSession(): Promise<void> {
  await api.auth.signOut();
  await forgetSession();
}

export async function signOut(): Promise<void> {
  try {
    const queued = await readQueue();
    if (queued.length === 0) return await endSession();
    (await import('../../../ui/ask-first.tsx')).askFirst({
      title: 'Sign out and discard waiting links?',
      subject: countOf(queued.length, 'link'),
      consequence: 'saved on this device did not reach your library yet, and will be lost if you sign out now.',
      submitLabel: 'Discard and sign out',
      onSubmit: endSession,
    });
  } catch (error) {
    // Only the server can void the cookie, so pretending would leave the account open to a reload.
    if (session.state.get().status === 'signed-in') showFailure('You are still signed in.', error);
  }
}
