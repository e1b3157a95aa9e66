import { type Account, accountChangesSchema, accountDeletionSchema } from '@dogear/shared/contracts';
import { type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, session } from '../../../lib/api.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { showToast } from '../../../lib/toasts.ts';
import { useAction } from '../../../lib/use-action.ts';
import { forgetSession, tellOtherTabs } from '../../auth/api/session.ts';
import { SESSIONS } from './sessions.ts';

export type PasswordAction = UseMutationResult<void, Error, unknown>;

export const useAccount = (): UseQueryResult<Account> =>
  useQuery({ queryKey: ['account'], queryFn: () => api.auth.account() });

/** Who would be left without this account. Asked afresh whenever it is shown. */
export const useWhoRemains = (): UseQueryResult<'nobody' | 'no-admin' | 'an-admin'> =>
  useQuery({
    queryKey: ['who-remains'],
    async queryFn() {
      const me = await api.auth.account();
      if (!me.admin) return 'an-admin';
      const others = (await api.admin.accounts()).filter(({ account_id }) => account_id !== me.account_id);
      if (others.length === 0) return 'nobody';
      return others.some(({ admin, disabled }) => admin && !disabled) ? 'an-admin' : 'no-admin';
    },
    staleTime: 0,
    gcTime: 0,
  });

/** `gcTime`: the password is not kept once the form is gone. */
const usePasswordAction = (mutationFn: (values: unknown) => Promise<void>): PasswordAction =>
  useAction({ mutationFn, gcTime: 0 });

export const useChangeUsername = (): PasswordAction =>
  usePasswordAction(async (values) => {
    const { username } = await api.auth.updateAccount(accountChangesSchema.parse(values));
    // The session learns its new name from a new token. If that fails, the next renewal brings it.
    await session.renew().catch(() => queryClient.invalidateQueries());
    tellOtherTabs();
    showToast({ message: 'You now sign in as', subject: username });
  });

export const useChangePassword = (): PasswordAction =>
  usePasswordAction(async (values) => {
    await api.auth.updateAccount(accountChangesSchema.parse(values));
    void queryClient.invalidateQueries({ queryKey: SESSIONS });
    showToast({ message: 'Password changed. Your other sessions have ended.' });
  });

export const useDeleteAccount = (): PasswordAction =>
  usePasswordAction(async (values) => {
    await api.auth.deleteAccount(accountDeletionSchema.parse(values));
    await forgetSession();
    showToast({ message: 'Your account is deleted' });
  });
