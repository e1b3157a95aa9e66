import { type Caller, callerSchema } from '@dogear/shared/contracts';
import { Authenticator, LeaseCache, type Upstream } from '@dogear/shared/service';
import type { OnApplicationShutdown } from '@nestjs/common';

/** The top of the chain, and the only level that reuses an answer. */
export class LeasedAuthenticator extends Authenticator<Caller> implements OnApplicationShutdown {
  private readonly leases = new LeaseCache<Caller>();

  constructor(private readonly profiles: Upstream) {
    super();
  }

  authenticate(authorization: string, requestId: string): Promise<Caller> {
    return this.leases.get(authorization, () =>
      this.profiles.get('/profiles/caller', callerSchema, { authorization, requestId }),
    );
  }

  userOf(caller: Caller): string {
    return caller.profile_id;
  }

  onApplicationShutdown(): void {
    this.profiles.close();
  }
}
