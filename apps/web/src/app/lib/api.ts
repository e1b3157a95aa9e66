import { DogearClient } from '@dogear/shared/client';
import type { Tokens } from '@dogear/shared/contracts';
import { Session } from './session.ts';

const REFRESH_TIMEOUT_MS = 15_000;

const refresh = (): Promise<Tokens> => api.auth.refresh(undefined, { signal: AbortSignal.timeout(REFRESH_TIMEOUT_MS) });

// Tabs share the cookie, so they take turns with it. Over plain http there are no locks, and they do without.
export const session = new Session(async () =>
  window.isSecureContext ? navigator.locks.request(`refresh ${document.baseURI}`, refresh) : refresh(),
);

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
// A browser that cannot name its zone gives one of these, which the server would refuse.
const isNamedZone = !/^(?:Etc\/Unknown$|[+-])/.test(timeZone);

export const api: DogearClient = new DogearClient({
  baseUrl: document.baseURI,
  token: session,
  timeZone: isNamedZone ? timeZone : undefined,
});
