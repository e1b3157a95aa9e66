import { FIRST_PARTY_CLIENT_ID, type Tokens } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.ts';
import { ACCESS_TOKEN_SECONDS, AccessTokens, SYSTEM_TOKEN_SECONDS } from '../sessions/access-tokens.ts';
import type { Device } from '../sessions/device.ts';
import { hashOf, randomSecret } from '../secrets/random-secret.ts';
import { formatRefreshToken } from '../sessions/refresh-token.ts';
import { type IssuedTokens, newSession, SessionsService } from '../sessions/sessions.service.ts';
import { type SessionRecord, SessionsStore } from '../sessions/sessions.store.ts';
import { type Client, SERVICE_CLIENTS } from './client-authenticator.ts';
import { type CodeRecord, CodesStore } from './codes.store.ts';
import { ConsentsStore } from './consents.store.ts';
import { OAuthError } from './oauth-errors.ts';
import type { OAuthParameters } from './parameters.ts';

export type Granted = Pick<Tokens, 'access_token' | 'token_type' | 'expires_in'> & Partial<Tokens>;

export interface GrantRequest {
  client: Client;
  parameters: OAuthParameters;
  device: Device;
}

/** In place of an account id, for a client that acts for no user. */
export const NOBODY = '';

/** For each app and user. Past it, those that would expire first are ended. */
const MAX_SESSIONS = 100;

const VERIFIER = /^[\w.~-]{43,128}$/;

const invalidCode = (): OAuthError =>
  new OAuthError('invalid_grant', 'The code is unknown, expired or used, or its verifier or redirect_uri is wrong.');

const invalidRefreshToken = (): OAuthError =>
  new OAuthError('invalid_grant', 'The refresh token is not valid, has expired or was revoked. Sign in again.');

const oneTokenLong = (): { expiresAt: number } => ({ expiresAt: Date.now() + ACCESS_TOKEN_SECONDS * 1000 });

/** The three ways to get a token. Each token of a user stands on a stored session, which alone says what it may do. */
@Injectable()
export class GrantsService {
  constructor(
    private readonly sessions: SessionsService,
    private readonly store: SessionsStore,
    private readonly accessTokens: AccessTokens,
    private readonly codes: CodesStore,
    private readonly consents: ConsentsStore,
    private readonly accounts: AccountsService,
  ) {}

  /** RFC 6749 §4.1.3 and RFC 7636 §4.6 */
  async exchangeCode(request: GrantRequest): Promise<Granted> {
    const { id, accountId, clientId, scope, sessionId, expiresAt } = await this.provenCode(request);
    if (sessionId === null && expiresAt > Date.now()) {
      const family = randomSecret();
      const refreshable = request.client.grantTypes.includes('refresh_token');
      const terms = { accountId, clientId, scope, ...request.device, ...(!refreshable && oneTokenLong()) };
      // Stored before the code is spent, so that whoever finds the code spent can also end its session.
      const session = await this.open(terms, family);
      if ((await this.codes.spend(id, session.id)) && (await this.consents.markUsed(accountId, clientId))) {
        const refresh_token = formatRefreshToken(family, session.generation, session.salt);
        return { ...this.accessTo(session), ...(refreshable && { refresh_token }) };
      }
      await this.store.remove(session.id);
    }
    // RFC 6749 §4.1.2: a code that comes twice has leaked.
    const given = (await this.codes.find(id))?.sessionId;
    if (given) await this.sessions.end(given);
    throw invalidCode();
  }

  /** RFC 6749 §6 */
  async refresh(
    { client, parameters, device }: GrantRequest,
    refreshToken: string,
    { inCookie = false } = {},
  ): Promise<IssuedTokens> {
    const session = (await this.sessions.findByRefreshToken(refreshToken))?.session;
    if (session?.clientId !== client.id) throw invalidRefreshToken();
    const { id, accountId, clientId } = session;
    const isApp = clientId !== FIRST_PARTY_CLIENT_ID;
    const scope = parameters.scopesWithin(session.scope.split(' ')).join(' ');
    if (scope !== session.scope && !isApp) {
      throw new OAuthError('invalid_scope', 'A password session cannot be narrowed. Make an API token instead.');
    }

    // Stored before the refresh, which fails if the parent has ended in the meantime.
    const terms = { accountId, clientId, scope, parentId: id, ...device, ...oneTokenLong() };
    const narrowed = scope === session.scope ? undefined : await this.open(terms);
    const tokens = await this.sessions.refresh(refreshToken, device, inCookie);
    if (!tokens || (isApp && !(await this.consents.markUsed(accountId, clientId)))) {
      if (narrowed) await this.store.remove(narrowed.id);
      throw invalidRefreshToken();
    }
    return { ...tokens, ...(narrowed && this.accessTo(narrowed)) };
  }

  /** RFC 6749 §4.4 */
  async actAsClient({ client, parameters, device }: GrantRequest): Promise<Granted> {
    const { id: clientId, ownerId } = client;
    const scope = parameters.scopesWithin(ownerId ? client.scopes : []).join(' ');
    if (SERVICE_CLIENTS.includes(clientId)) {
      const access_token = this.accessTokens.issueToService(clientId);
      return { access_token, token_type: 'Bearer', expires_in: SYSTEM_TOKEN_SECONDS };
    }
    if (ownerId && !(await this.accounts.find(ownerId))) {
      throw new OAuthError('unauthorized_client', 'The account that this app acts for is disabled.');
    }
    const session = await this.open({ accountId: ownerId ?? NOBODY, clientId, scope, ...device, ...oneTokenLong() });
    if (!ownerId || (await this.consents.markUsed(ownerId, clientId))) return this.accessTo(session);
    await this.store.remove(session.id);
    throw new OAuthError('unauthorized_client', 'The user has removed this app.');
  }

  /** Someone who has only seen the code can neither use it nor spoil it. */
  private async provenCode({ client, parameters }: GrantRequest): Promise<CodeRecord> {
    const id = hashOf(parameters.required('code'));
    const verifier = parameters.required('code_verifier');
    const code = await this.codes.find(id);
    if (code?.clientId !== client.id || !VERIFIER.test(verifier) || hashOf(verifier) !== code.challenge) {
      throw invalidCode();
    }
    const given = code.redirectUriWasGiven ? parameters.required('redirect_uri') : parameters.optional('redirect_uri');
    if ((given ?? code.redirectUri) !== code.redirectUri) throw invalidCode();
    return code;
  }

  private async open(terms: Parameters<typeof newSession>[1], family = randomSecret()): Promise<SessionRecord> {
    const session = newSession(family, terms);
    await this.store.keepAtMost(MAX_SESSIONS - 1, session);
    await this.store.add(session);
    return session;
  }

  private accessTo(session: SessionRecord): Granted {
    return {
      access_token: this.accessTokens.issue(session),
      token_type: 'Bearer',
      expires_in: ACCESS_TOKEN_SECONDS,
      ...(session.scope && { scope: session.scope }),
    };
  }
}
