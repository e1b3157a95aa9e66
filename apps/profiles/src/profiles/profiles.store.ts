import type { Profile } from '@dogear/shared/contracts';
import { type Changes, type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface ProfileRecord {
  id: string;
  accountId: string;
  /** A copy of the account's, as of its last request. */
  username: string;
  firstName: string;
  lastName: string;
  email: string;
  /** Pairs, because users choose the names and the engines differ in what a key may hold. */
  preferences: [name: string, value: Profile['preferences'][string]][];
  revision: number;
}

export const PROFILES: CollectionSpec<ProfileRecord> = {
  name: 'profiles',
  indexes: [{ fields: ['accountId'], unique: true }],
};

@Injectable()
export class ProfilesStore {
  private readonly profiles: Collection<ProfileRecord>;

  constructor(private readonly database: Database) {
    this.profiles = database.collection(PROFILES);
  }

  findById(id: string): Promise<ProfileRecord | undefined> {
    return this.profiles.findOne({ id });
  }

  findByAccount(accountId: string): Promise<ProfileRecord | undefined> {
    return this.profiles.findOne({ accountId });
  }

  /** Undefined if the account has a profile already. */
  async create(accountId: string, username: string): Promise<ProfileRecord | undefined> {
    const id = String(await this.database.nextIds('profiles'));
    const profile = { id, accountId, username, firstName: '', lastName: '', email: '', preferences: [], revision: 0 };
    try {
      await this.profiles.insert(profile);
      return profile;
    } catch (error) {
      if (error instanceof DuplicateError) return undefined;
      throw error;
    }
  }

  async remove(id: string): Promise<void> {
    await this.profiles.delete({ id });
  }

  /** Undefined if the profile has changed since it was read. */
  revise({ id, revision }: ProfileRecord, changes: Changes<ProfileRecord>): Promise<ProfileRecord | undefined> {
    return this.profiles.update({ id, revision }, { ...changes, revision: revision + 1 });
  }
}
