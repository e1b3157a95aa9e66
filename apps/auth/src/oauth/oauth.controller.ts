import { FIRST_PARTY_CLIENT_ID, type TokenRequest, tokenRequestSchema, type Tokens } from '@dogear/shared/contracts';
import { AcceptsForm, ErrorsAs, Public } from '@dogear/shared/service';
import { Body, Controller, Header, HttpCode, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type Device, deviceOf } from '../sessions/device.ts';
import { RefreshCookie } from '../sessions/refresh-cookie.ts';
import { type IssuedTokens, SessionsService } from '../sessions/sessions.service.ts';
import { asOAuthError, OAuthError } from './oauth-errors.ts';

@Controller('auth/oauth')
export class OAuthController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly cookie: RefreshCookie,
  ) {}

  /** RFC 6749 §6 */
  @Public()
  @Post('token')
  @HttpCode(200)
  @Header('pragma', 'no-cache')
  @AcceptsForm()
  @ErrorsAs(asOAuthError)
  async token(
    @Body({ schema: tokenRequestSchema }) { grant_type, client_id, refresh_token }: TokenRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Tokens> {
    if (grant_type !== 'refresh_token') {
      throw new OAuthError('unsupported_grant_type', 'grant_type must be refresh_token.');
    }
    if (client_id !== FIRST_PARTY_CLIENT_ID) {
      throw new OAuthError('invalid_client', `client_id must be ${FIRST_PARTY_CLIENT_ID}.`);
    }
    if (refresh_token) return this.refresh(refresh_token, deviceOf(reply.request));

    const kept = this.cookie.read(reply.request);
    if (kept) return this.cookie.keep(reply, await this.refresh(kept, deviceOf(reply.request)));
    // A page cannot see whether it has the cookie, so for a browser this is no mistake: it is signed out.
    if (reply.request.headers.origin) throw new OAuthError('invalid_grant', 'This browser is not signed in.');
    throw new OAuthError('invalid_request', 'refresh_token is required.');
  }

  private async refresh(refreshToken: string, device: Device): Promise<IssuedTokens> {
    const tokens = await this.sessions.refresh(refreshToken, device);
    if (tokens) return tokens;
    throw new OAuthError('invalid_grant', 'The refresh token is not valid, has expired or was revoked. Sign in again.');
  }
}
