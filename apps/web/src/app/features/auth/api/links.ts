import { ApiError } from '@dogear/shared/client';
import { newAccountSchema, passwordResetSchema } from '@dogear/shared/contracts';
import { type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { fieldErrors, isOutage } from '../../../lib/errors.ts';
import { useAction } from '../../../lib/use-action.ts';
import { signIn } from './session.ts';

type Values = Record<string, unknown>;

/** A reset link names its account. */
interface LinkFacts {
  expires_at: string;
  username?: string;
}

export interface LinkKind {
  check: (token: string) => Promise<LinkFacts>;
  spend: (token: string, values: Values) => Promise<{ username: string }>;
}

export const INVITATION: LinkKind = {
  check: (token) => api.auth.checkInvitation(token),
  spend: (invitation, values) => api.auth.signUp(newAccountSchema.parse({ ...values, invitation })),
};

export const RESET_LINK: LinkKind = {
  check: (token) => api.auth.checkResetLink(token),
  spend: (token, values) => api.auth.resetPassword(passwordResetSchema.parse({ ...values, token })),
};

export function isDeadLink(error: unknown): boolean {
  const { invitation, token } = fieldErrors(error);
  const code = error instanceof ApiError ? error.code : undefined;
  return Boolean(invitation ?? token) || code === 'invalid_invitation' || code === 'invalid_reset_link';
}

/** Asked once, and kept apart from what a sign-in clears: using the link must not make it look dead. */
export const useLinkFacts = ({ check }: LinkKind, token: string): UseQueryResult<LinkFacts> =>
  useQuery({ queryKey: ['session', 'link', token], queryFn: () => check(token), staleTime: Infinity, gcTime: 0 });

const signsIn = (login: Values): Promise<boolean> =>
  signIn(login).then(
    () => true,
    () => false,
  );

/** Uses a one-time link, then signs in. The link is gone by then, so a failed sign-in is an outcome, not an error. */
export const useOneTimeLink = (
  { spend }: LinkKind,
  token: string,
  facts: LinkFacts | undefined,
): UseMutationResult<{ signedIn: boolean }, Error, Values> =>
  useAction({
    async mutationFn(values) {
      try {
        const { username } = await spend(token, values);
        return { signedIn: await signsIn({ ...values, username }) };
      } catch (error) {
        // Perhaps only the answer was lost. Then the new password works, and the link would not work again.
        if (isOutage(error) && (await signsIn({ username: facts?.username, ...values }))) return { signedIn: true };
        throw error;
      }
    },
    gcTime: 0,
  });
