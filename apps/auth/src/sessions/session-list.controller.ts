import { FIRST_PARTY_CLIENT_ID, type SessionInfo } from '@dogear/shared/contracts';
import { CurrentCaller, outlastLease, PasswordSession, Problem } from '@dogear/shared/service';
import { Controller, Delete, Get, HttpCode, Param } from '@nestjs/common';
import type { SessionCaller } from './session-authenticator.ts';
import { SessionsService } from './sessions.service.ts';
import { SessionsStore } from './sessions.store.ts';

/** Where the user is signed in with the password. */
@PasswordSession()
@Controller('auth/sessions')
export class SessionListController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly store: SessionsStore,
  ) {}

  @Get()
  async list(@CurrentCaller() { account, sessionId }: SessionCaller): Promise<SessionInfo[]> {
    return (await this.store.listLive(account.id, FIRST_PARTY_CLIENT_ID)).map((session) => ({
      id: session.id,
      current: session.id === sessionId,
      user_agent: session.userAgent,
      address: session.address,
      created_at: new Date(session.createdAt).toISOString(),
      last_used_at: new Date(session.refreshedAt).toISOString(),
    }));
  }

  @Delete()
  @HttpCode(204)
  async endOthers(@CurrentCaller() { account, sessionId }: SessionCaller): Promise<void> {
    await this.store.removeAll({ accountId: account.id, clientId: FIRST_PARTY_CLIENT_ID, id: { not: sessionId } });
    await outlastLease();
  }

  @Delete(':id')
  @HttpCode(204)
  async end(@CurrentCaller() { account }: SessionCaller, @Param('id') id: string): Promise<void> {
    const session = await this.store.findLive(id);
    if (session?.accountId !== account.id) throw new Problem(404, 'not_found', 'There is no such session.');
    await this.sessions.end(id);
  }
}
