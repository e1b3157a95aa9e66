import { FIRST_PARTY_CLIENT_ID } from '@dogear/shared/contracts';
import { Authenticator, invalidToken } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.ts';
import type { AccountRecord } from '../accounts/accounts.store.ts';
import { AccessTokens } from '../sessions/access-tokens.ts';
import { SessionsStore } from '../sessions/sessions.store.ts';

export interface SessionCaller {
  account: AccountRecord;
  sessionId: string;
  scope: string;
  passwordSession: boolean;
  admin: boolean;
}

/** The end of the chain. A signature is not enough: the session must still be stored. */
@Injectable()
export class AccountAuthenticator extends Authenticator<SessionCaller> {
  constructor(
    private readonly accessTokens: AccessTokens,
    private readonly sessions: SessionsStore,
    private readonly accounts: AccountsService,
  ) {
    super();
  }

  async authenticate(authorization: string): Promise<SessionCaller> {
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    const sessionId = token && this.accessTokens.sessionIdIn(token);
    const session = sessionId ? await this.sessions.findLive(sessionId) : undefined;
    const account = session && (await this.accounts.find(session.accountId));
    if (!session || !account) throw invalidToken();
    const passwordSession = !('clientId' in session) || session.clientId === FIRST_PARTY_CLIENT_ID;
    return { account, sessionId: session.id, scope: session.scope, passwordSession, admin: account.admin };
  }
}
