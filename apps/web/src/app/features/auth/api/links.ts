import { ApiError } from '@dogear/shared/client';
import { newAccountSchema, passwordResetSchema } from '@dogear/shared/contracts';
import type { UseMutationResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { fieldErrors } from '../../../lib/errors.ts';
import { useAction } from '../../../lib/use-action.ts';
import { signIn } from './session.ts';

type Values = Record<string, unknown>;
type Spend = (token: string, values: Values) => Promise<{ username: string; password: string }>;

export const spendInvitation: Spend = async (invitation, values) => {
  const account = newAccountSchema.parse({ ...values, invitation });
  await api.auth.signUp(account);
  return account;
};

export const spendResetLink: Spend = async (token, values) => {
  const reset = passwordResetSchema.parse({ ...values, token });
  const { username } = await api.auth.resetPassword(reset);
  return { username, password: reset.password };
};

export function isDeadLink(error: unknown): boolean {
  const { invitation, token } = fieldErrors(error);
  const code = error instanceof ApiError ? error.code : undefined;
  return Boolean(invitation ?? token) || code === 'invalid_invitation' || code === 'invalid_reset_link';
}

/** Uses a one-time link, then signs in. The link is gone by then, so a failed sign-in is an outcome, not an error. */
export const useOneTimeLink = (spend: Spend, token: string): UseMutationResult<{ signedIn: boolean }, Error, Values> =>
  useAction({
    mutationFn: async (values) =>
      signIn(await spend(token, values)).then(
        () => ({ signedIn: true }),
        () => ({ signedIn: false }),
      ),
    gcTime: 0,
  });
