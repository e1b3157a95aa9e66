import {
  type Account,
  type AccountChanges,
  type AccountDeletion,
  accountSchema,
  type Credentials,
  FIRST_PARTY_CLIENT_ID,
  type NewAccount,
  type OpenInvitation,
  openInvitationSchema,
  type OpenResetLink,
  openResetLinkSchema,
  type PasswordReset,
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

  /** Does not use it up. The code `invalid_invitation` means used, withdrawn or expired. */
  checkInvitation(token: string): Promise<OpenInvitation> {
    const request = { method: 'POST', json: { token }, anonymous: true } as const;
    return this.#transport.json(openInvitationSchema, 'auth/invitations/check', request);
  }

  account(): Promise<Account> {
    return this.#transport.json(accountSchema, 'auth/accounts/me');
  }

  /** Codes: `wrong_password`, `username_taken`, `too_many_attempts`. */
  updateAccount(changes: AccountChanges): Promise<Account> {
    return this.#transport.json(accountSchema, 'auth/accounts/me', { method: 'PATCH', json: changes });
  }

  /** Codes: `wrong_password`, `last_admin`, `too_many_attempts`. */
  async deleteAccount(deletion: AccountDeletion): Promise<void> {
    await this.#transport.send('auth/accounts/me', { method: 'DELETE', json: deletion });
  }

  /** Does not use it up. It fails as `resetPassword` would. */
  checkResetLink(token: string): Promise<OpenResetLink> {
    const request = { method: 'POST', json: { token }, anonymous: true } as const;
    return this.#transport.json(openResetLinkSchema, 'auth/password-resets/check', request);
  }

  /** Tells whose password it was. The code `invalid_reset_link` means used, replaced or expired. */
  resetPassword(reset: PasswordReset): Promise<Account> {
    return this.#transport.json(accountSchema, 'auth/password-resets', {
      method: 'POST',
      json: reset,
      anonymous: true,
    });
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
