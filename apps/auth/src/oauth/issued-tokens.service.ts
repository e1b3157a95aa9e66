import { API_TOKEN_PREFIX, type Introspection } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.ts';
import { AccessTokens } from '../sessions/access-tokens.ts';
import { SessionsService } from '../sessions/sessions.service.ts';
import type { SessionRecord } from '../sessions/sessions.store.ts';
import { NOBODY } from './grants.service.ts';
import { OAuthError } from './oauth-errors.ts';

const seconds = (milliseconds: number): number => Math.floor(milliseconds / 1000);

/** What a client may do with a token that it holds. The two kinds differ in form, so no hint is needed. */
@Injectable()
export class IssuedTokensService {
  constructor(
    private readonly sessions: SessionsService,
    private readonly accessTokens: AccessTokens,
    private readonly accounts: AccountsService,
  ) {}

  /** RFC 7009 §2. A token that is not valid needs no revoking, and is no error. */
  async revoke(token: string, clientId: string): Promise<void> {
    const session = (await this.find(token))?.session;
    if (!session) {
      // These stay valid, so a 200 would be a false promise.
      if (!token.startsWith(API_TOKEN_PREFIX) && !this.accessTokens.serviceIn(token)) return;
      throw new OAuthError('unsupported_token_type', 'API tokens are revoked in the settings. System tokens expire.');
    }
    if (session.clientId !== clientId) throw new OAuthError('invalid_grant', 'The token belongs to another client.');
    await this.sessions.end(session.id);
  }

  /** RFC 7662 §2.2. Another client's token looks like any that is not valid. */
  async introspect(token: string, clientId: string): Promise<Introspection> {
    const { session, facts } = (await this.find(token)) ?? {};
    if (session?.clientId !== clientId || !facts?.active) return { active: false };
    if (session.accountId === NOBODY) return { ...facts, client_id: clientId };
    const account = await this.accounts.find(session.accountId);
    if (!account) return { active: false };
    return { ...facts, client_id: clientId, scope: session.scope, sub: account.id, username: account.username };
  }

  private async find(token: string): Promise<{ session: SessionRecord; facts: Introspection } | undefined> {
    const access = await this.sessions.findByAccessToken(token);
    if (access) {
      const { iat, exp } = access.claims;
      return { session: access.session, facts: { active: true, token_type: 'Bearer', iat, exp } };
    }
    const found = await this.sessions.findByRefreshToken(token);
    if (!found) return undefined;
    const { session } = found;
    const active = found.token.generation === session.generation;
    return { session, facts: { active, iat: seconds(session.refreshedAt), exp: seconds(session.expiresAt) } };
  }
}
