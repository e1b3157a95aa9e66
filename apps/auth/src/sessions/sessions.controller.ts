import { type Credentials, credentialsSchema, type TokenInfo, type Tokens } from '@dogear/shared/contracts';
import { CurrentCaller, Public, SignedIn } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { CallerAddresses } from '../throttle/caller-addresses.ts';
import { deviceOf } from './device.ts';
import { RefreshCookie } from './refresh-cookie.ts';
import { SessionsService } from './sessions.service.ts';

@Controller('auth/token')
export class SessionsController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly cookie: RefreshCookie,
    private readonly addresses: CallerAddresses,
  ) {}

  @Public()
  @Post()
  async signIn(
    @Body({ schema: credentialsSchema }) credentials: Credentials,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Tokens> {
    const { request } = reply;
    if (credentials.cookie) this.cookie.assertSameOrigin(request);
    const tokens = await this.sessions.signIn(credentials, deviceOf(request), this.addresses.of(request));
    return credentials.cookie ? this.cookie.keep(reply, tokens) : tokens;
  }

  @SignedIn()
  @Get()
  describe(@CurrentCaller() { account, scope }: SessionCaller): TokenInfo {
    return { username: account.username, account_id: account.id, scope };
  }

  @SignedIn()
  @Delete()
  @HttpCode(204)
  async signOut(
    @CurrentCaller() caller: SessionCaller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    await this.sessions.end(caller.sessionId);
    this.cookie.clear(reply);
  }
}
