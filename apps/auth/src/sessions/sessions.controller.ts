import {
  type Credentials,
  credentialsSchema,
  type TokenInfo,
  tokenInfoSchema,
  type Tokens,
  tokensSchema,
} from '@dogear/shared/contracts';
import { CallerAddresses, CurrentCaller, insufficientScope, Operation, Public, SignedIn } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { AccountCaller } from '../callers/account-authenticator.ts';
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
  @Operation('signIn', 'Sign in with a password', {
    returns: tokensSchema,
    also: {
      401: '`invalid_credentials` or `account_disabled`.',
      403: '`cross_origin`: another site asked for the cookie.',
      429: 'Too many wrong passwords.',
    },
  })
  async signIn(
    @Body({ schema: credentialsSchema }) credentials: Credentials,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Tokens> {
    const { request } = reply;
    if (credentials.cookie) this.cookie.assertSameOrigin(request);
    const device = deviceOf(request, this.addresses);
    const tokens = await this.sessions.signIn(credentials, device, this.addresses.of(request));
    return credentials.cookie ? this.cookie.keep(reply, tokens) : tokens;
  }

  @SignedIn()
  @Get()
  @Operation('getTokenInfo', 'See whose token this is', { returns: tokenInfoSchema })
  describe(@CurrentCaller() { account, scope }: AccountCaller): TokenInfo {
    return { username: account.username, account_id: account.id, scope };
  }

  @SignedIn()
  @Delete()
  @HttpCode(204)
  @Operation('signOut', 'End this session', { also: { 403: 'An API token has no session to end.' } })
  async signOut(
    @CurrentCaller() caller: AccountCaller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    if (!caller.sessionId) throw insufficientScope('An API token has no session to end. Revoke it in the settings.');
    await this.sessions.end(caller.sessionId);
    this.cookie.clear(reply);
  }
}
