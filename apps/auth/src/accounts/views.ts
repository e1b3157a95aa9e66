import type { Account, ManagedAccount } from '@dogear/shared/contracts';
import type { AccountRecord } from './accounts.store.ts';

export const toAccount = ({ id, username, admin }: AccountRecord): Account => ({ account_id: id, username, admin });

export const toManagedAccount = (account: AccountRecord): ManagedAccount => ({
  ...toAccount(account),
  disabled: account.disabled,
  created_at: new Date(account.createdAt).toISOString(),
});
