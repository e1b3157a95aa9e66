import { Authenticator, Upstream } from '@dogear/shared/service';
import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { ProfileAuthenticator } from './callers/profile-authenticator.ts';
import { ProfilesController } from './profiles/profiles.controller.ts';
import { ProfilesService } from './profiles/profiles.service.ts';
import { ProfilesStore } from './profiles/profiles.store.ts';

@Module({
  controllers: [ProfilesController],
  providers: [ProfilesService, ProfilesStore, { provide: Authenticator, useClass: ProfileAuthenticator }],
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
