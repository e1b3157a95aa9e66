import type { OwnerStanding } from '@dogear/shared/contracts';
import { LeaseCache, SETTINGS, type Settings, SystemClient } from '@dogear/shared/service';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';

/**
 * A visitor brings no token that could be refused, and the purge of a deleted account begins only after seconds. So the
 * owner's standing is asked down the chain, under the same lease as a token.
 */
@Injectable()
export class Owners implements OnApplicationShutdown {
  private readonly leases = new LeaseCache<OwnerStanding>();
  private readonly profiles: SystemClient;

  constructor(@Inject(SETTINGS) settings: Settings) {
    this.profiles = new SystemClient('bookmarks', 'profiles', settings);
  }

  async isActive(profileId: string): Promise<boolean> {
    return (await this.leases.get(profileId, () => this.profiles.standingOf(profileId))).active;
  }

  onApplicationShutdown(): void {
    this.profiles.close();
  }
}
