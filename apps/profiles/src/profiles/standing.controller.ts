import type { OwnerStanding } from '@dogear/shared/contracts';
import { SETTINGS, type Settings, System, SystemClient } from '@dogear/shared/service';
import { Controller, Get, Inject, type OnApplicationShutdown, Param } from '@nestjs/common';
import { ProfilesStore } from './profiles.store.ts';

@System()
@Controller('internal/standing')
export class StandingController implements OnApplicationShutdown {
  private readonly auth: SystemClient;

  constructor(
    private readonly profiles: ProfilesStore,
    @Inject(SETTINGS) settings: Settings,
  ) {
    this.auth = new SystemClient('profiles', 'auth', settings);
  }

  @Get(':profile_id')
  async standing(@Param('profile_id') id: string): Promise<OwnerStanding> {
    const profile = await this.profiles.findById(id);
    return profile ? this.auth.standingOf(profile.accountId) : { active: false };
  }

  onApplicationShutdown(): void {
    this.auth.close();
  }
}
