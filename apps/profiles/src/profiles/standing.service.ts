import type { OwnerStanding } from '@dogear/shared/contracts';
import { SETTINGS, type Settings, SystemClient } from '@dogear/shared/service';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { ProfilesStore } from './profiles.store.ts';

/** Whether a profile's account is still in use, which only auth knows. */
@Injectable()
export class StandingService implements OnApplicationShutdown {
  private readonly auth: SystemClient;

  constructor(
    private readonly profiles: ProfilesStore,
    @Inject(SETTINGS) settings: Settings,
  ) {
    this.auth = new SystemClient('profiles', 'auth', settings);
  }

  async of(id: string): Promise<OwnerStanding> {
    const profile = await this.profiles.findById(id);
    return profile ? this.auth.standingOf(profile.accountId) : { active: false };
  }

  onApplicationShutdown(): void {
    this.auth.close();
  }
}
