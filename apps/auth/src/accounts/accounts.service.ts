import { randomUUID } from 'node:crypto';
import type { SignupState } from '@dogear/shared/contracts';
import { Problem, SETTINGS, type Settings } from '@dogear/shared/service';
import { Inject, Injectable } from '@nestjs/common';
import { type AccountRecord, AccountsStore } from './accounts.store.ts';
import { PasswordHasher } from './password-hasher.ts';

export interface Login {
  username: string;
  password: string;
}

const signupClosed = (): Problem =>
  new Problem(403, 'signup_closed', 'Sign-up is closed. Whoever runs this Dogear can open it with DOGEAR_SIGNUP=open.');

@Injectable()
export class AccountsService {
  constructor(
    private readonly store: AccountsStore,
    private readonly passwords: PasswordHasher,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async signupState(): Promise<SignupState['signup']> {
    if (await this.store.isEmpty()) return 'first';
    return this.settings.signup === 'open' ? 'open' : 'closed';
  }

  async signUp({ username, password }: Login): Promise<AccountRecord> {
    const state = await this.signupState();
    if (state === 'closed') throw signupClosed();

    const passwordHash = await this.passwords.hash(password);
    const standing = { admin: false, disabled: false, seat: null };
    const member = { id: randomUUID(), username, passwordHash, ...standing, createdAt: Date.now() };
    if (state === 'first') {
      const admin: AccountRecord = { ...member, admin: true, seat: 'first' };
      if (await this.store.add(admin)) return admin;
      if (this.settings.signup !== 'open') throw signupClosed();
    }
    if (await this.store.add(member)) return member;
    throw new Problem(409, 'username_taken', 'That username is taken. Choose another.');
  }

  async verifyLogin({ username, password }: Login): Promise<AccountRecord> {
    const account = await this.store.findByUsername(username);
    const matches = await this.passwords.matches(password, account?.passwordHash);
    if (account && matches) return account;
    throw new Problem(401, 'invalid_credentials', 'The username or the password is wrong.');
  }

  /** Nothing for a disabled or deleted account. */
  async find(id: string): Promise<AccountRecord | undefined> {
    const account = await this.store.findById(id);
    return account?.disabled ? undefined : account;
  }
}
