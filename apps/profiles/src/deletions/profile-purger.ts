import { Handovers, LOGGER, type Logger, Purger, SETTINGS, type Settings, SystemClient } from '@dogear/shared/service';
import { Database } from '@dogear/shared/storage';
import { Inject, Injectable } from '@nestjs/common';
import { ProfilesStore } from '../profiles/profiles.store.ts';

/** Learns from auth which accounts are gone, and keeps their profiles' ids for bookmarks to fetch. */
@Injectable()
export class ProfilePurger extends Purger {
  constructor(
    database: Database,
    @Inject(LOGGER) logger: Logger,
    @Inject(SETTINGS) settings: Settings,
    private readonly profiles: ProfilesStore,
    private readonly handovers: Handovers,
  ) {
    super(database, logger, new SystemClient('profiles', 'auth', settings));
  }

  protected async purgeSome(accountId: string): Promise<boolean> {
    const profile = await this.profiles.findByAccount(accountId);
    if (!profile) return false;
    // In this order, as the profile is the only link from the account to its library.
    await this.handovers.add(profile.id);
    await this.profiles.remove(profile.id);
    return true;
  }
}
