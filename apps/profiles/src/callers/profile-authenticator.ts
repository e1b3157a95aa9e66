import { activeTokenSchema, tokenInfoSchema } from '@dogear/shared/contracts';
import { Authenticator, Upstream } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { ProfilesService } from '../profiles/profiles.service.ts';
import type { ProfileRecord } from '../profiles/profiles.store.ts';

export interface ProfileCaller {
  profile: ProfileRecord;
  scope: string;
}

/** Asks auth every time. Bookmarks already reuses answers, and a second lease here would add to its own. */
@Injectable()
export class ProfileAuthenticator extends Authenticator<ProfileCaller> {
  constructor(
    private readonly auth: Upstream,
    private readonly profiles: ProfilesService,
  ) {
    super();
  }

  async authenticate(authorization: string, requestId: string): Promise<ProfileCaller> {
    const token = await this.auth.get('/auth/token', tokenInfoSchema, { authorization, requestId });
    return { profile: await this.profiles.ofAccount(token.account_id, token.username), scope: token.scope };
  }

  userOf({ profile }: ProfileCaller): string {
    return profile.id;
  }

  override async admitService(authorization: string, requestId: string): Promise<void> {
    await this.auth.get('/internal/token', activeTokenSchema, { authorization, requestId });
  }
}
