import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { PasswordThrottle } from '../throttle/password-throttle.ts';
import { type AccountRecord, AccountsStore, isActingAdmin, usernameKeyOf } from './accounts.store.ts';
import { invalidCredentials, wrongPassword } from './errors.ts';
import { PasswordHasher } from './password-hasher.ts';

export interface Login {
  username: string;
  password: string;
}

/** Finds accounts, and checks their passwords. An `address` is the caller's, from `CallerAddresses`. */
@Injectable()
export class AccountsService {
  constructor(
    private readonly store: AccountsStore,
    private readonly passwords: PasswordHasher,
    private readonly throttle: PasswordThrottle,
  ) {}

  async verifyLogin({ username, password }: Login, address: string): Promise<AccountRecord> {
    const account = await this.store.findByUsername(username);
    const matches = await this.tryPassword(password, address, username, account?.passwordHash);
    if (!account || !matches) throw invalidCredentials();
    if (account.disabled) throw new Problem(401, 'account_disabled', 'An admin has disabled this account.');
    return account;
  }

  /**
   * A sign-in calls this after storing its session. If the password changed or the account was disabled while the
   * password was being checked, the ending of the account's sessions may have come too early for this one.
   */
  async isLoginStillGood({ id, passwordHash }: AccountRecord): Promise<boolean> {
    return (await this.find(id))?.passwordHash === passwordHash;
  }

  async confirmPassword({ username, passwordHash }: AccountRecord, password: string, address: string): Promise<void> {
    if (!(await this.tryPassword(password, address, username, passwordHash))) throw wrongPassword();
  }

  /** Nothing for a disabled or deleted account. */
  async find(id: string): Promise<AccountRecord | undefined> {
    const account = await this.store.findById(id);
    return account?.disabled ? undefined : account;
  }

  async isAdmin(id: string): Promise<boolean> {
    return isActingAdmin(await this.store.findById(id));
  }

  private tryPassword(password: string, address: string, username: string, hash?: string): Promise<boolean> {
    // The salted hash stands for the account: its count outlasts a change of name, and ends with a reset.
    const target = hash ?? `unknown ${usernameKeyOf(username)}`;
    return this.throttle.attempt(target, address, () => this.passwords.matches(password, hash));
  }
}
