import type { ManagedAccount } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { Login } from '../accounts/accounts.service.ts';
import { AccountsStore } from '../accounts/accounts.store.ts';
import { noSuchAccount, usernameTaken } from '../accounts/errors.ts';
import { asFirstAdmin, newMember } from '../accounts/new-account.ts';
import { PasswordHasher } from '../accounts/password-hasher.ts';
import { toManagedAccount } from '../accounts/views.ts';
import { SessionsService } from '../sessions/sessions.service.ts';

/** What whoever holds the data may do with no account: the `dogear user` commands. */
@Injectable()
export class Operator {
  constructor(
    private readonly store: AccountsStore,
    private readonly passwords: PasswordHasher,
    private readonly sessions: SessionsService,
  ) {}

  async list(): Promise<ManagedAccount[]> {
    return (await this.store.list()).map(toManagedAccount);
  }

  async find(username: string): Promise<ManagedAccount | undefined> {
    const account = await this.store.findByUsername(username);
    return account && toManagedAccount(account);
  }

  /** The first account is an admin in any case. */
  async add({ username, password }: Login, admin: boolean): Promise<ManagedAccount> {
    const account = { ...newMember(username, await this.passwords.hash(password)), admin };
    const first = asFirstAdmin(account);
    if ((await this.store.isEmpty()) && (await this.store.add(first))) return toManagedAccount(first);
    if (!(await this.store.add(account))) throw usernameTaken();
    await this.store.fillEmptySeat();
    return toManagedAccount(account);
  }

  async resetPassword(id: string, password: string): Promise<void> {
    const passwordHash = await this.passwords.hash(password);
    if (!(await this.store.changeLogin({ id }, { passwordHash }))) throw noSuchAccount();
    await this.sessions.endAllOf(id);
  }
}
