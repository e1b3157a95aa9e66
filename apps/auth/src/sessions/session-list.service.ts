import { FIRST_PARTY_CLIENT_ID, type SessionInfo } from '@dogear/shared/contracts';
import { outlastLease, Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { SessionsService } from './sessions.service.ts';
import { SessionsStore } from './sessions.store.ts';

/** Where the user is signed in with the password. */
@Injectable()
export class SessionListService {
  constructor(
    private readonly sessions: SessionsService,
    private readonly store: SessionsStore,
  ) {}

  async list({ account, sessionId }: SessionCaller): Promise<SessionInfo[]> {
    return (await this.store.listLive(account.id, FIRST_PARTY_CLIENT_ID)).map((session) => ({
      id: session.id,
      current: session.id === sessionId,
      user_agent: session.userAgent,
      address: session.address,
      created_at: new Date(session.createdAt).toISOString(),
      last_used_at: new Date(session.refreshedAt).toISOString(),
    }));
  }

  async endOthers({ account, sessionId }: SessionCaller): Promise<void> {
    await this.store.removeAll({ accountId: account.id, clientId: FIRST_PARTY_CLIENT_ID, id: { not: sessionId } });
    await outlastLease();
  }

  async end({ account }: SessionCaller, id: string): Promise<void> {
    const session = await this.store.findLive(id);
    if (session?.accountId !== account.id) throw new Problem(404, 'not_found', 'There is no such session.');
    await this.sessions.end(id);
  }
}
