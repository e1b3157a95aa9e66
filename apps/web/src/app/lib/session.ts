import { ApiError, type TokenSource } from '@dogear/shared/client';
import type { Tokens } from '@dogear/shared/contracts';
import { createStore } from './store.ts';

export type SessionState =
  | { status: 'unknown' }
  | { status: 'signed-out' }
  | { status: 'signed-in'; username: string; accountId: string };

/** Holds the access token, in memory only. The refresh token is a cookie that scripts cannot read. */
export class Session implements TokenSource {
  readonly state = createStore<SessionState>({ status: 'unknown' });
  readonly #refresh: () => Promise<Tokens>;
  #token: string | undefined;
  #expiresAt = 0;
  #renewal: Promise<string | undefined> | undefined;

  constructor(refresh: () => Promise<Tokens>) {
    this.#refresh = refresh;
  }

  /** Renews a little early, so that a large upload is not sent only to be refused. */
  current(): string | undefined | Promise<string | undefined> {
    return this.#token !== undefined && Date.now() >= this.#expiresAt ? this.renew(this.#token) : this.#token;
  }

  async renew(rejected = this.#token): Promise<string | undefined> {
    if (rejected !== this.#token) return this.#token;
    this.#renewal ??= this.#exchangeCookie().finally(() => (this.#renewal = undefined));
    return this.#renewal;
  }

  /** Tokens of this account only: asking fails once the session is another's. */
  tokensOf(accountId: string): TokenSource {
    const checked = (token: string | undefined): string | undefined => {
      const state = this.state.get();
      if (state.status !== 'signed-in' || state.accountId !== accountId) throw new Error('The account is signed out.');
      return token;
    };
    return {
      current: async () => checked(await this.current()),
      renew: async (rejected) => checked(await this.renew(rejected)),
    };
  }

  begin({ access_token, expires_in, username, account_id: accountId }: Tokens): void {
    this.#token = access_token;
    this.#expiresAt = Date.now() + expires_in * 1000 * 0.9;
    const state = this.state.get();
    if (state.status === 'signed-in' && state.username === username && state.accountId === accountId) return;
    this.state.set({ status: 'signed-in', username, accountId });
  }

  end(): void {
    this.#token = undefined;
    this.state.set({ status: 'signed-out' });
  }

  async #exchangeCookie(): Promise<string | undefined> {
    const before = this.state.get();
    const tokens = await this.#refresh().catch((error: unknown) => {
      // Only this answer means signed out. An outage is passed on, and the session stays.
      if (error instanceof ApiError && error.code === 'invalid_grant') return undefined;
      throw error;
    });
    // Signing in or out in the meantime is the later word.
    if (this.state.get() !== before) return this.#token;
    if (tokens) this.begin(tokens);
    else if (before.status !== 'signed-out') this.end();
    return this.#token;
  }
}
