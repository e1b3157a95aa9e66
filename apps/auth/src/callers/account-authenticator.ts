import { FIRST_PARTY_CLIENT_ID } from '@dogear/shared/contracts';
import { Authenticator, invalidToken, type ScopedCaller } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.ts';
import type { AccountRecord } from '../accounts/accounts.store.ts';
import { ApiTokensService } from '../api-tokens/api-tokens.service.ts';
import { AccessTokens } from '../sessions/access-tokens.ts';
import { SessionsStore } from '../sessions/sessions.store.ts';
import { apiTokenIn, bearerTokenIn } from './presented-token.ts';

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
    private readonly sessions: SessionsStore,
    private readonly accounts: AccountsService,
  ) {
    super();
  }

  async authenticate(authorization: string): Promise<AccountCaller> {
    const apiToken = apiTokenIn(authorization);
    const caller = await (apiToken ? this.byApiToken(apiToken) : this.bySession(bearerTokenIn(authorization)));
    if (!caller) throw invalidToken();
    return caller;
  }

  userOf({ account }: AccountCaller): string {
    return account.id;
  }

  override async admitService(authorization: string): Promise<void> {
    const token = bearerTokenIn(authorization);
    if (!token || !this.accessTokens.serviceIn(token)) throw invalidToken();
  }

  private async bySession(token: string | undefined): Promise<SessionCaller | undefined> {
    const sessionId = token && this.accessTokens.sessionIdIn(token);
    const session = sessionId ? await this.sessions.findLive(sessionId) : undefined;
    const account = session && (await this.accounts.find(session.accountId));
    if (!session || !account) return undefined;
    const passwordSession = session.clientId === FIRST_PARTY_CLIENT_ID;
    return { account, sessionId: session.id, scope: session.scope, passwordSession, admin: account.admin };
  }

  private async byApiToken(token: string): Promise<AccountCaller | undefined> {
    const record = await this.apiTokens.findLive(token);
    const account = record && (await this.accounts.find(record.accountId));
    if (!record || !account) return undefined;
    await this.apiTokens.noteUse(record);
    return { account, scope: record.scope };
  }
}
