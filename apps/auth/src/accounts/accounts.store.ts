import { type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface AccountRecord {
  id: string;
  username: string;
  passwordHash: string;
  admin: boolean;
  disabled: boolean;
  /** 'first' on the first account only. Its unique index picks the one admin when several sign up at once. */
  seat: 'first' | null;
  createdAt: number;
}

interface StoredAccount extends AccountRecord {
  usernameKey: string;
}

export const ACCOUNTS: CollectionSpec<StoredAccount> = {
  name: 'accounts',
  indexes: [
    { fields: ['usernameKey'], unique: true },
    { fields: ['seat'], unique: true },
  ],
};

/** Ignores case and width. Going through upper case also joins ß with ss, and ς with σ. */
const keyOf = (username: string): string =>
  username.trim().normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');

@Injectable()
export class AccountsStore {
  private readonly accounts: Collection<StoredAccount>;

  constructor(database: Database) {
    this.accounts = database.collection(ACCOUNTS);
  }

  async isEmpty(): Promise<boolean> {
    return (await this.accounts.findOne({})) === undefined;
  }

  findById(id: string): Promise<AccountRecord | undefined> {
    return this.accounts.findOne({ id });
  }

  findByUsername(username: string): Promise<AccountRecord | undefined> {
    return this.accounts.findOne({ usernameKey: keyOf(username) });
  }

  /** False if the username or the seat is taken. */
  async add(account: AccountRecord): Promise<boolean> {
    try {
      await this.accounts.insert({ ...account, usernameKey: keyOf(account.username) });
      return true;
    } catch (error) {
      if (error instanceof DuplicateError) return false;
      throw error;
    }
  }
}
