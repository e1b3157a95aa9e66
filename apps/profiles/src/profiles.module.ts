import { Authenticator, Handovers, HandoversController, Upstream } from '@dogear/shared/service';
import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { ProfileAuthenticator } from './callers/profile-authenticator.ts';
import { ProfilePurger } from './deletions/profile-purger.ts';
import { ProfilesController } from './profiles/profiles.controller.ts';
import { ProfilesService } from './profiles/profiles.service.ts';
import { ProfilesStore } from './profiles/profiles.store.ts';
import { StandingController } from './profiles/standing.controller.ts';
import { StandingService } from './profiles/standing.service.ts';

@Module({
  controllers: [ProfilesController, HandoversController, StandingController],
  providers: [
    ProfilesService,
    ProfilesStore,
    ProfilePurger,
    StandingService,
    Handovers,
    { provide: Authenticator, useClass: ProfileAuthenticator },
  ],
})
export class ProfilesModule implements OnApplicationShutdown {
  constructor(private readonly auth: Upstream) {}

  static with(auth: Upstream): DynamicModule {
    return { module: ProfilesModule, providers: [{ provide: Upstream, useValue: auth }] };
  }

  onApplicationShutdown(): void {
    this.auth.close();
  }
}
