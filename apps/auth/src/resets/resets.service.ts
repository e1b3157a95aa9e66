import type { OneTimeLink, OpenResetLink, PasswordReset } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.ts';
import { type AccountRecord, AccountsStore } from '../accounts/accounts.store.ts';
import { noSuchAccount } from '../accounts/errors.ts';
import { hashOfLinkToken, newOneTimeLink } from '../accounts/one-time-link.ts';
import { PasswordHasher } from '../accounts/password-hasher.ts';
import { SessionsService } from '../sessions/sessions.service.ts';

const LIFE_MS = 24 * 60 * 60 * 1000;

const invalidLink = (): Problem =>
  new Problem(403, 'invalid_reset_link', 'This link was used, replaced or has expired. Ask an admin for a new one.');

@Injectable()
export class ResetsService {
  constructor(
    private readonly store: AccountsStore,
    private readonly accounts: AccountsService,
    private readonly passwords: PasswordHasher,
    private readonly sessions: SessionsService,
  ) {}

  /** Replaces the account's earlier link. */
  async issue(resetIssuerId: string, accountId: string, site: string): Promise<OneTimeLink> {
    const resetExpiresAt = Date.now() + LIFE_MS;
    const { hash, link } = newOneTimeLink(`${site}/reset`, resetExpiresAt);
    if (await this.store.setResetLink(accountId, { resetHash: hash, resetIssuerId, resetExpiresAt })) return link;
    if (!(await this.store.findById(accountId))) throw noSuchAccount();
    throw new Problem(409, 'account_disabled', 'This account is disabled. Enable it first.');
  }

  async check(token: string): Promise<OpenResetLink> {
    const { username, resetExpiresAt } = await this.accountOf(hashOfLinkToken(token));
    return { username, expires_at: new Date(resetExpiresAt).toISOString() };
  }

  async redeem({ token, password }: PasswordReset): Promise<AccountRecord> {
    const resetHash = hashOfLinkToken(token);
    const account = await this.accountOf(resetHash);
    const passwordHash = await this.passwords.hash(password);
    if (!(await this.store.changeLogin({ id: account.id, resetHash }, { passwordHash }))) throw invalidLink();
    await this.sessions.endAllOf(account.id);
    return account;
  }

  private async accountOf(resetHash: string): Promise<AccountRecord> {
    const account = await this.store.findByResetLink(resetHash);
    // A former admin must not keep a way into other people's accounts.
    if (!account?.resetIssuerId || !(await this.accounts.isAdmin(account.resetIssuerId))) throw invalidLink();
    return account;
  }
}
