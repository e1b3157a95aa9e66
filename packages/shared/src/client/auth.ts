import {
  type Account,
  accountSchema,
  type Credentials,
  FIRST_PARTY_CLIENT_ID,
  type NewAccount,
  type SignupState,
  signupStateSchema,
  type TokenInfo,
  tokenInfoSchema,
  type Tokens,
  tokensSchema,
} from '../contracts/index.ts';
import type { Abortable, Transport } from './transport.ts';

export class AuthApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  signupState(): Promise<SignupState> {
    return this.#transport.json(signupStateSchema, 'auth/signup', { anonymous: true });
  }

  signUp(account: NewAccount): Promise<Account> {
    return this.#transport.json(accountSchema, 'auth/accounts', { method: 'POST', json: account, anonymous: true });
  }

  signIn(credentials: Credentials): Promise<Tokens> {
    return this.#transport.json(tokensSchema, 'auth/token', { method: 'POST', json: credentials, anonymous: true });
  }

  /** Without a refresh token, the browser's cookie stands in. The code `invalid_grant` means signed out. */
  refresh(refreshToken?: string, { signal }: Abortable = {}): Promise<Tokens> {
    const body = new URLSearchParams({ grant_type: 'refresh_token', client_id: FIRST_PARTY_CLIENT_ID });
    if (refreshToken !== undefined) body.set('refresh_token', refreshToken);
    return this.#transport.json(tokensSchema, 'auth/oauth/token', { method: 'POST', body, anonymous: true, signal });
  }

  tokenInfo(): Promise<TokenInfo> {
    return this.#transport.json(tokenInfoSchema, 'auth/token');
  }

  async signOut(): Promise<void> {
    await this.#transport.send('auth/token', { method: 'DELETE' });
  }
}
