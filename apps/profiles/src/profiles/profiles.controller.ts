import {
  type Caller,
  callerSchema,
  idSchema,
  type Profile,
  type ProfileChanges,
  profileChangesSchema,
  profileSchema,
  type PublicProfile,
  publicProfileSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped, SignedIn } from '@dogear/shared/service';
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
  @Operation('getCaller', "Get this token's profile id and scope", { returns: callerSchema })
  identify(@CurrentCaller() { profile, scope }: ProfileCaller): Caller {
    return { profile_id: profile.id, username: profile.username, scope };
  }

  @Scoped('profile:read')
  @Get('me')
  @Operation('getOwnProfile', 'Get your profile', { returns: profileSchema })
  readOwn(@CurrentCaller() { profile }: ProfileCaller): Profile {
    return ownView(profile);
  }

  @Scoped('profile:write')
  @Patch('me')
  @Operation('updateOwnProfile', 'Edit your profile', {
    description: '`preferences` is merged into what is stored, and null removes an entry.',
    returns: profileSchema,
  })
  async editOwn(
    @CurrentCaller() { profile }: ProfileCaller,
    @Body({ schema: profileChangesSchema }) changes: ProfileChanges,
  ): Promise<Profile> {
    return ownView(await this.profiles.edit(profile, changes));
  }

  @SignedIn()
  @Get(':profile_id')
  @Operation('getProfile', "Get a user's name", { returns: publicProfileSchema })
  async read(@Param('profile_id', { schema: idSchema }) id: string): Promise<PublicProfile> {
    return publicView(await this.profiles.get(id));
  }
}
