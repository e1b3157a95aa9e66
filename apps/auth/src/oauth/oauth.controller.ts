import {
  FIRST_PARTY_CLIENT_ID,
  grantRequestSchema,
  grantSchema,
  type Introspection,
  introspectionSchema,
  presentedTokenSchema,
} from '@dogear/shared/contracts';
import { AcceptsForm, CallerAddresses, Operation } from '@dogear/shared/service';
import { Controller, HttpCode, Post, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { deviceOf } from '../sessions/device.ts';
import { RefreshCookie } from '../sessions/refresh-cookie.ts';
import { ClientAuthenticator } from './client-authenticator.ts';
import { AnyOrigin, ClientEndpoint } from './client-endpoint.ts';
import { GRANT_TYPES } from './client-metadata.ts';
import { type Granted, type GrantRequest, GrantsService } from './grants.service.ts';
import { IssuedTokensService } from './issued-tokens.service.ts';
import { OAuthError } from './oauth-errors.ts';
import { issuerOf, OAuthParameters } from './parameters.ts';

@Controller('auth/oauth')
export class OAuthController {
  constructor(
    private readonly clients: ClientAuthenticator,
    private readonly grants: GrantsService,
    private readonly issued: IssuedTokensService,
    private readonly cookie: RefreshCookie,
    private readonly addresses: CallerAddresses,
  ) {}

  /** RFC 6749 §3.2 */
  @ClientEndpoint()
  @AnyOrigin()
  @Post('token')
  @HttpCode(200)
  @AcceptsForm()
  @Operation('grantTokens', 'Get or refresh tokens', {
    body: grantRequestSchema,
    credentials: ['client'],
    returns: grantSchema,
    also: { 403: 'The refresh cookie came from another origin.' },
  })
  async token(@Req() http: FastifyRequest, @Res({ passthrough: true }) reply: FastifyReply): Promise<Granted> {
    const parameters = new OAuthParameters(http.body);
    const grantType = parameters.required('grant_type');
    if (!GRANT_TYPES.includes(grantType)) {
      throw new OAuthError('unsupported_grant_type', `grant_type must be one of ${GRANT_TYPES.join(', ')}.`);
    }
    const client = await this.clients.authenticate(http.headers.authorization, parameters);
    if (!client.grantTypes.includes(grantType)) {
      throw new OAuthError('unauthorized_client', `This client is not registered for ${grantType}.`);
    }
    parameters.assertResourceIsIn(issuerOf(http));

    const request = { client, parameters, device: deviceOf(http, this.addresses) };
    if (grantType === 'authorization_code') return this.grants.exchangeCode(request);
    if (grantType === 'client_credentials') return this.grants.actAsClient(request);
    return this.refresh(request, reply);
  }

  @ClientEndpoint()
  @AnyOrigin()
  @Post('revoke')
  @HttpCode(200)
  @AcceptsForm()
  @Operation('revokeToken', 'Revoke a token', { body: presentedTokenSchema, credentials: ['client'] })
  async revoke(@Req() { body, headers }: FastifyRequest): Promise<void> {
    const parameters = new OAuthParameters(body);
    const client = await this.clients.authenticate(headers.authorization, parameters);
    await this.issued.revoke(parameters.required('token'), client.id);
  }

  @ClientEndpoint()
  @Post('introspect')
  @HttpCode(200)
  @AcceptsForm()
  @Operation('introspectToken', 'See whether a token is active', {
    body: presentedTokenSchema,
    credentials: ['client'],
    returns: introspectionSchema,
  })
  async introspect(@Req() { body, headers }: FastifyRequest): Promise<Introspection> {
    const parameters = new OAuthParameters(body);
    const client = await this.clients.authenticate(headers.authorization, parameters, { confidential: true });
    return this.issued.introspect(parameters.required('token'), client.id);
  }

  /** For the web app, the browser's cookie stands in for the refresh token. */
  private async refresh(request: GrantRequest, reply: FastifyReply): Promise<Granted> {
    const { client, parameters } = request;
    if (client.id === FIRST_PARTY_CLIENT_ID && !parameters.optional('refresh_token')) {
      const kept = this.cookie.read(reply.request);
      if (kept) return this.cookie.keep(reply, await this.grants.refresh(request, kept, { inCookie: true }));
      // A page cannot see whether it has the cookie, so for a browser this is no mistake: it is signed out.
      if (reply.request.headers.origin) throw new OAuthError('invalid_grant', 'This browser is not signed in.');
    }
    return this.grants.refresh(request, parameters.required('refresh_token'));
  }
}
