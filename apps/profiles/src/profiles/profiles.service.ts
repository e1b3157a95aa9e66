import { MAX_PREFERENCES, type ProfileChanges } from '@dogear/shared/contracts';
import { invalidFields, Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { type ProfileRecord, ProfilesStore } from './profiles.store.ts';

type Preferences = ProfileRecord['preferences'];

function mergePreferences(stored: Preferences, changes: ProfileChanges['preferences'] = {}): Preferences {
  const merged = [...new Map([...stored, ...Object.entries(changes)])].filter(([, value]) => value !== null);
  if (merged.length <= MAX_PREFERENCES) return merged;
  throw invalidFields([{ field: 'preferences', message: `must have at most ${MAX_PREFERENCES} entries in all` }]);
}

@Injectable()
export class ProfilesService {
  constructor(private readonly store: ProfilesStore) {}

  /** Creates the profile on the account's first request, and keeps its username up to date. */
  async ofAccount(accountId: string, username: string): Promise<ProfileRecord> {
    const stored = await this.store.findByAccount(accountId);
    if (stored?.username === username) return stored;
    const written = await (stored ? this.store.revise(stored, { username }) : this.store.create(accountId, username));
    // Another request wrote first.
    return written ?? this.ofAccount(accountId, username);
  }

  async get(id: string): Promise<ProfileRecord> {
    const profile = await this.store.findById(id);
    if (!profile) throw new Problem(404, 'profile_not_found', 'There is no profile with this id.');
    return profile;
  }

  async edit(profile: ProfileRecord, changes: ProfileChanges): Promise<ProfileRecord> {
    const edited = await this.store.revise(profile, {
      firstName: changes.first_name,
      lastName: changes.last_name,
      email: changes.email,
      preferences: mergePreferences(profile.preferences, changes.preferences),
    });
    // Another edit came first: merge into its result, so that neither is lost.
    return edited ?? this.edit(await this.get(profile.id), changes);
  }
}
