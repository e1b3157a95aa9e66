import { randomUUID } from 'node:crypto';
import { type Changes, type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface AccountRecord {
  id: string;
  username: string;
  passwordHash: string;
  admin: boolean;
  disabled: boolean;
  /** Set when a deletion becomes certain, shortly before the record goes. A deleted account is also disabled. */
  deleted: boolean;
  /** 'first' on whoever is made admin for want of one. Its unique index picks one when several sign up at once. */
  seat: 'first' | null;
  /** The invitation that it came by. The unique index makes creating the account and using that up one write. */
  invitationId: string | null;
  /** Changes with the account's standing, and whenever another admin steps down in reliance on this one. */
  stamp: string;
  /** The open reset link, if any. It is kept here so that setting the password and using it up are one write. */
  resetHash: string | null;
  resetIssuerId: string | null;
  resetExpiresAt: number;
  createdAt: number;
}

export type Standing = Pick<AccountRecord, 'admin' | 'disabled' | 'deleted'>;
export type ResetLink = Pick<AccountRecord, 'resetHash' | 'resetIssuerId' | 'resetExpiresAt'>;
export type LoginChanges = Partial<Pick<AccountRecord, 'username' | 'passwordHash'>>;

interface StoredAccount extends AccountRecord {
  usernameKey: string | null;
}

export const ACCOUNTS: CollectionSpec<StoredAccount> = {
  name: 'accounts',
  indexes: [
    { fields: ['usernameKey'], unique: true },
    { fields: ['seat'], unique: true },
    { fields: ['invitationId'], unique: true },
    { fields: ['resetHash'], unique: true },
    { fields: ['deleted', 'createdAt'] },
  ],
};

export const NO_RESET_LINK: ResetLink = { resetHash: null, resetIssuerId: null, resetExpiresAt: 0 };
const ACTING_ADMIN = { admin: true, disabled: false };

export const isActingAdmin = (standing: Standing | undefined): boolean =>
  standing !== undefined && standing.admin && !standing.disabled;

/** Ignores case and width. Going through upper case also joins ß with ss, and ς with σ. */
export const usernameKeyOf = (username: string): string =>
  username.trim().normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');

async function unlessTaken<T>(write: Promise<T>): Promise<T | 'taken'> {
  try {
    return await write;
  } catch (error) {
    if (error instanceof DuplicateError) return 'taken';
    throw error;
  }
}

@Injectable()
export class AccountsStore {
  private readonly accounts: Collection<StoredAccount>;

  constructor(database: Database) {
    this.accounts = database.collection(ACCOUNTS);
  }

  async isEmpty(): Promise<boolean> {
    return (await this.accounts.findOne({ deleted: false })) === undefined;
  }

  async hasOthersThan(id: string): Promise<boolean> {
    return (await this.accounts.findOne({ deleted: false, id: { not: id } })) !== undefined;
  }

  async hasUsedInvitation(invitationId: string): Promise<boolean> {
    return (await this.accounts.findOne({ invitationId })) !== undefined;
  }

  list(): Promise<AccountRecord[]> {
    return this.accounts.find({ deleted: false }, { sort: { createdAt: 'asc' } });
  }

  listDeleted(): Promise<AccountRecord[]> {
    return this.accounts.find({ deleted: true });
  }

  findById(id: string): Promise<AccountRecord | undefined> {
    return this.accounts.findOne({ id, deleted: false });
  }

  findByUsername(username: string): Promise<AccountRecord | undefined> {
    return this.accounts.findOne({ usernameKey: usernameKeyOf(username) });
  }

  findByResetLink(resetHash: string): Promise<AccountRecord | undefined> {
    return this.accounts.findOne({ resetHash, resetExpiresAt: { gt: Date.now() } });
  }

  /** False if the username, the seat or the invitation is taken. */
  async add(account: AccountRecord): Promise<boolean> {
    const stored = { ...account, usernameKey: usernameKeyOf(account.username) };
    return (await unlessTaken(this.accounts.insert(stored))) !== 'taken';
  }

  /** Undefined unless the account is still as `expected`. A new password voids a reset link. */
  changeLogin(
    expected: Pick<AccountRecord, 'id'> & Partial<Pick<AccountRecord, 'passwordHash' | 'resetHash'>>,
    { username, passwordHash }: LoginChanges,
  ): Promise<AccountRecord | 'taken' | undefined> {
    const changes: Changes<StoredAccount> = {
      ...(username !== undefined && { username, usernameKey: usernameKeyOf(username) }),
      ...(passwordHash !== undefined && { passwordHash, ...NO_RESET_LINK }),
    };
    return unlessTaken(this.accounts.update({ ...expected, deleted: false }, changes));
  }

  async setResetLink(id: string, link: ResetLink): Promise<boolean> {
    return (await this.accounts.update({ id, disabled: false }, link)) !== undefined;
  }

  /** Undefined if the account's stamp has changed since it was read. */
  changeStanding({ id, stamp }: AccountRecord, standing: Standing): Promise<AccountRecord | undefined> {
    const changes: Changes<StoredAccount> = {
      ...standing,
      stamp: randomUUID(),
      ...(!isActingAdmin(standing) && { seat: null }),
      ...(standing.disabled && NO_RESET_LINK),
      ...(standing.deleted && { usernameKey: null }),
    };
    return this.accounts.update({ id, stamp }, changes);
  }

  /** False if there is no other acting admin. */
  async stampAnotherAdmin(id: string): Promise<boolean> {
    return (await this.accounts.update({ ...ACTING_ADMIN, id: { not: id } }, { stamp: randomUUID() })) !== undefined;
  }

  /** If there is no acting admin, the oldest account becomes one: someone signed up just as the last user left. */
  async fillEmptySeat(): Promise<void> {
    if (await this.accounts.findOne(ACTING_ADMIN)) return;
    const promotion = { admin: true, seat: 'first', stamp: randomUUID() } as const;
    await unlessTaken(this.accounts.update({ disabled: false }, promotion, { sort: { createdAt: 'asc' } }));
  }

  async remove(id: string): Promise<void> {
    await this.accounts.delete({ id });
  }
}
