import type { AccountChanges, AccountDeletion } from '@dogear/shared/contracts';
import { outlastLease } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { SessionsService } from '../sessions/sessions.service.ts';
import { AccountsService } from './accounts.service.ts';
import { type AccountRecord, AccountsStore } from './accounts.store.ts';
import { usernameTaken, wrongPassword } from './errors.ts';
import { PasswordHasher } from './password-hasher.ts';
import { StandingService } from './standing.service.ts';

/** What people may do to their own account, given its password. */
@Injectable()
export class OwnAccountService {
  constructor(
    private readonly store: AccountsStore,
    private readonly accounts: AccountsService,
    private readonly passwords: PasswordHasher,
    private readonly sessions: SessionsService,
    private readonly standing: StandingService,
  ) {}

  async change(
    { account, sessionId }: SessionCaller,
    { current_password, username, password }: AccountChanges,
    address: string,
  ): Promise<AccountRecord> {
    await this.accounts.confirmPassword(account, current_password, address);
    if (username === undefined && password === undefined) return account;

    const passwordHash = password === undefined ? undefined : await this.passwords.hash(password);
    const confirmed = { id: account.id, passwordHash: account.passwordHash };
    const changed = await this.store.changeLogin(confirmed, { username, passwordHash });
    if (changed === 'taken') throw usernameTaken();
    if (!changed) throw wrongPassword();

    // Either way a lease runs out, so that no service still shows the old name.
    await (password === undefined ? outlastLease() : this.sessions.endAllOf(account.id, sessionId));
    return changed;
  }

  async delete(account: AccountRecord, { current_password }: AccountDeletion, address: string): Promise<void> {
    await this.accounts.confirmPassword(account, current_password, address);
    await this.standing.delete(account.id, 'owner');
  }
}
