import { FIRST_PARTY_CLIENT_ID, SCOPES, type Tokens } from '@dogear/shared/contracts';
import { LOGGER, type Logger, outlastLease } from '@dogear/shared/service';
import { ifDiskFull } from '@dogear/shared/storage';
import { Inject, Injectable } from '@nestjs/common';
import { AccountsService, type Login } from '../accounts/accounts.service.ts';
import type { AccountRecord } from '../accounts/accounts.store.ts';
import { invalidCredentials } from '../accounts/errors.ts';
import { ClientsStore } from '../oauth/clients.store.ts';
import { CodesStore } from '../oauth/codes.store.ts';
import { ConsentsStore } from '../oauth/consents.store.ts';
import { hashOf, randomSecret } from '../secrets/random-secret.ts';
import { ACCESS_TOKEN_SECONDS, AccessTokens, type Claims } from './access-tokens.ts';
import type { Device } from './device.ts';
import { formatRefreshToken, isGenuine, parseRefreshToken, type RefreshToken } from './refresh-token.ts';
import { type SessionRecord, SessionsStore } from './sessions.store.ts';

/** A session ends after this long without a refresh. */
export const SESSION_SECONDS = 90 * 24 * 60 * 60;

/** For this long, the refresh token that was just replaced gives the same successor: two tabs, or a quick retry. */
const GRACE_MS = 10_000;

export type IssuedTokens = Tokens & { refresh_token: string };

const nextExpiry = (): number => Date.now() + SESSION_SECONDS * 1000;

type SessionTerms = Pick<SessionRecord, 'accountId' | 'clientId' | 'scope'> & Device & Partial<SessionRecord>;

export const newSession = (family: string, terms: SessionTerms): SessionRecord => ({
  id: hashOf(family),
  parentId: null,
  salt: randomSecret(),
  generation: 0,
  lostAnswers: 0,
  awaitsUse: false,
  createdAt: Date.now(),
  refreshedAt: Date.now(),
  expiresAt: nextExpiry(),
  ...terms,
});

/** The generation that was exchanged for the current one. */
const replacedIn = ({ generation, lostAnswers }: SessionRecord): number => generation - 1 - lostAnswers;

const isInGrace = ({ refreshedAt }: SessionRecord): boolean => Math.abs(Date.now() - refreshedAt) <= GRACE_MS;

@Injectable()
export class SessionsService {
  constructor(
    private readonly store: SessionsStore,
    private readonly accounts: AccountsService,
    private readonly accessTokens: AccessTokens,
    private readonly clients: ClientsStore,
    private readonly consents: ConsentsStore,
    private readonly codes: CodesStore,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async signIn(login: Login, device: Device, address: string): Promise<IssuedTokens> {
    const account = await this.accounts.verifyLogin(login, address);
    const family = randomSecret();
    const terms = { accountId: account.id, clientId: FIRST_PARTY_CLIENT_ID, scope: SCOPES.join(' '), ...device };
    const session = newSession(family, terms);
    await this.store.add(session);
    if (!(await this.accounts.isLoginStillGood(account))) {
      await this.store.remove(session.id);
      throw invalidCredentials();
    }
    return this.tokensFor(account, session, family);
  }

  /** Also finds the session of a token that has been replaced. */
  async findByRefreshToken(text: string): Promise<{ token: RefreshToken; session: SessionRecord } | undefined> {
    const token = parseRefreshToken(text);
    const session = token && (await this.store.findLive(hashOf(token.family)));
    return token && session && isGenuine(token, session.salt) ? { token, session } : undefined;
  }

  /** Also notes that the answer which brought the token has arrived. */
  async findByAccessToken(text: string): Promise<{ claims: Claims; session: SessionRecord } | undefined> {
    const claims = this.accessTokens.claimsIn(text);
    const session = claims?.sid ? await this.store.findLive(claims.sid) : undefined;
    if (!claims || !session) return undefined;
    const { gen = -1 } = claims;
    if (gen > replacedIn(session) && gen < session.generation) return undefined;
    if (gen === session.generation && session.awaitsUse) {
      // A full disk must not stop a token from reading.
      await this.store
        .markUsed(session)
        .catch((err: unknown) => this.logger.debug({ err }, "An access token's first use could not be stored."));
    }
    return { claims, session };
  }

  /**
   * Undefined if the token grants nothing. The web app, whose token is `inCookie`, uses what it gets at once. So until
   * it has, the answer may be lost, and the replaced token can be exchanged again however late. That voids the first
   * answer: if someone did get it, their refresh token is an old one.
   */
  async refresh(refreshToken: string, device: Device, inCookie: boolean): Promise<IssuedTokens | undefined> {
    const found = await this.findByRefreshToken(refreshToken);
    if (!found) return undefined;
    const { token, session } = found;
    const account = await this.accounts.find(session.accountId);
    if (!account) return undefined;

    const isReplaced = token.generation === replacedIn(session);
    if (isReplaced && isInGrace(session)) return this.tokensFor(account, session, token.family);
    if (token.generation === session.generation || (isReplaced && session.awaitsUse)) {
      const lostAnswers = session.generation - token.generation;
      const next = { ...device, expiresAt: nextExpiry(), lostAnswers, awaitsUse: inCookie };
      // On a full disk the token is not replaced, so that its holder can go on reading.
      const advanced = await this.store.advance(session, next).catch(ifDiskFull(() => session));
      // If another request got there first, this token is now the one just replaced.
      return advanced ? this.tokensFor(account, advanced, token.family) : this.refresh(refreshToken, device, inCookie);
    }

    // RFC 9700 §4.14.2: an old token means that two parties hold this session, and either may be the thief.
    await this.end(session.id);
    return undefined;
  }

  /** Once this resolves, no instance of any service accepts the session's tokens. */
  async end(sessionId: string): Promise<void> {
    await this.store.remove(sessionId);
    await outlastLease();
  }

  /**
   * For a disabled account. Its apps, like its API tokens, are only refused for the while, since they could not sign in
   * again by themselves. Sign-ins end, so that enabling the account does not bring a stolen one back.
   */
  async endSignInsOf(accountId: string): Promise<void> {
    await this.codes.removeAll({ accountId });
    await this.store.removeAll({ accountId, clientId: FIRST_PARTY_CLIENT_ID });
    await outlastLease();
  }

  /** Ends apps' sessions too. With no exception, the account's apps must also be allowed anew. */
  async endAllOf(accountId: string, exceptSessionId?: string): Promise<void> {
    // What can open a session goes first, so that none is opened behind the sweep.
    await this.codes.removeAll({ accountId });
    if (exceptSessionId === undefined) {
      await this.consents.removeAll({ accountId });
      await this.clients.removeOwnedBy(accountId);
    }
    await this.store.removeAll({ accountId, ...(exceptSessionId !== undefined && { id: { not: exceptSessionId } }) });
    await outlastLease();
  }

  private tokensFor({ username }: AccountRecord, session: SessionRecord, family: string): IssuedTokens {
    return {
      access_token: this.accessTokens.issue(session),
      token_type: 'Bearer',
      expires_in: ACCESS_TOKEN_SECONDS,
      refresh_token: formatRefreshToken(family, session.generation, session.salt),
      scope: session.scope,
      username,
      account_id: session.accountId,
    };
  }
}
