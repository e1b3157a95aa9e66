import { FIRST_PARTY_CLIENT_ID } from '@dogear/shared/contracts';
import { Authenticator, invalidToken, type ScopedCaller } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { type AccountRecord, AccountsStore } from '../accounts/accounts.store.ts';
import { ApiTokensService } from '../api-tokens/api-tokens.service.ts';
import { AccessTokens } from '../sessions/access-tokens.ts';
import { SessionsService } from '../sessions/sessions.service.ts';
import { apiTokenIn, bearerTokenIn } from './presented-token.ts';
import { disabledAccount, unknownApiToken, wronglySent } from './token-refusals.ts';

export interface AccountCaller extends ScopedCaller {
  account: AccountRecord;
  /** An API token has none. */
  sessionId?: string;
}

/** The caller of a `@PasswordSession()` or `@Admin()` route. */
export interface SessionCaller extends AccountCaller {
  sessionId: string;
}

/** The end of the chain. A signature is not enough: the session and its account must still be stored. */
@Injectable()
export class AccountAuthenticator extends Authenticator<AccountCaller> {
  constructor(
    private readonly accessTokens: AccessTokens,
    private readonly apiTokens: ApiTokensService,
    private readonly sessions: SessionsService,
    private readonly accounts: AccountsStore,
  ) {
    super();
  }

  async authenticate(authorization: string): Promise<AccountCaller> {
    const apiToken = apiTokenIn(authorization);
    if (apiToken) return this.byApiToken(apiToken);
    const accessToken = bearerTokenIn(authorization);
    if (accessToken) return this.bySession(accessToken);
    throw wronglySent(authorization);
  }

  userOf({ account }: AccountCaller): string {
    return account.id;
  }

  override async admitService(authorization: string): Promise<void> {
    const token = bearerTokenIn(authorization);
    if (!token || !this.accessTokens.serviceIn(token)) throw invalidToken();
  }

  private async bySession(token: string): Promise<SessionCaller> {
    const session = (await this.sessions.findByAccessToken(token))?.session;
    const account = session && (await this.enabledAccount(session.accountId));
    if (!session || !account) throw invalidToken();
    const passwordSession = session.clientId === FIRST_PARTY_CLIENT_ID;
    return { account, sessionId: session.id, scope: session.scope, passwordSession, admin: account.admin };
  }

  private async byApiToken(token: string): Promise<AccountCaller> {
    const record = await this.apiTokens.findLive(token);
    const account = record && (await this.enabledAccount(record.accountId));
    if (!record || !account) throw unknownApiToken();
    await this.apiTokens.noteUse(record);
    return { account, scope: record.scope };
  }

  /** Nothing for a deleted account. */
  private async enabledAccount(id: string): Promise<AccountRecord | undefined> {
    const account = await this.accounts.findById(id);
    if (account?.disabled) throw disabledAccount();
    return account;
  }
}
