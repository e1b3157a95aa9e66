import {
  type Caller,
  idSchema,
  type Profile,
  type ProfileChanges,
  profileChangesSchema,
  type PublicProfile,
} from '@dogear/shared/contracts';
import { CurrentCaller, Scoped, SignedIn } from '@dogear/shared/service';
import { Body, Controller, Get, Param, Patch } from '@nestjs/common';
import type { ProfileCaller } from '../callers/profile-authenticator.ts';
import { ProfilesService } from './profiles.service.ts';
import type { ProfileRecord } from './profiles.store.ts';

const publicView = ({ id, username, firstName, lastName }: ProfileRecord): PublicProfile => ({
  profile_id: id,
  username,
  full_name: `${firstName} ${lastName}`.trim(),
});

const ownView = (profile: ProfileRecord): Profile => ({
  ...publicView(profile),
  first_name: profile.firstName,
  last_name: profile.lastName,
  email: profile.email,
  preferences: Object.fromEntries(profile.preferences),
});

@Controller('profiles')
export class ProfilesController {
  constructor(private readonly profiles: ProfilesService) {}

  @SignedIn()
  @Get('caller')
  identify(@CurrentCaller() { profile, scope }: ProfileCaller): Caller {
    return { profile_id: profile.id, username: profile.username, scope };
  }

  @Scoped('profile:read')
  @Get('me')
  readOwn(@CurrentCaller() { profile }: ProfileCaller): Profile {
    return ownView(profile);
  }

  @Scoped('profile:write')
  @Patch('me')
  async editOwn(
    @CurrentCaller() { profile }: ProfileCaller,
    @Body({ schema: profileChangesSchema }) changes: ProfileChanges,
  ): Promise<Profile> {
    return ownView(await this.profiles.edit(profile, changes));
  }

  @SignedIn()
  @Get(':profile_id')
  async read(@Param('profile_id', { schema: idSchema }) id: string): Promise<PublicProfile> {
    return publicView(await this.profiles.get(id));
  }
}
