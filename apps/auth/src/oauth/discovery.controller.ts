import { registeredClientSchema, SCOPES, serverMetadataSchema } from '@dogear/shared/contracts';
import { Authenticator, Operation, Public, SignsUp, Undocumented } from '@dogear/shared/service';
import { Controller, Get, Header, HttpCode, Options, Post, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { AccountCaller } from '../callers/account-authenticator.ts';
import { refusedToken } from '../callers/token-refusals.ts';
import { AppsService } from './apps.service.ts';
import { AnyOrigin, ClientEndpoint } from './client-endpoint.ts';
import { AUTH_METHODS, GRANT_TYPES, metadataSchema, parseClientMetadata, SECRET_METHODS } from './client-metadata.ts';
import { issuerOf } from './parameters.ts';

/** How a client that knows only Dogear's address gets started. */
@Controller('auth/oauth')
export class DiscoveryController {
  constructor(
    private readonly apps: AppsService,
    private readonly authenticator: Authenticator<AccountCaller>,
  ) {}

  /** RFC 8414. Web serves this as `/.well-known/oauth-authorization-server`. */
  @ClientEndpoint()
  @AnyOrigin()
  @Get('metadata')
  @Operation('getServerMetadata', "Get the authorization server's metadata", { returns: serverMetadataSchema })
  metadata(@Req() http: FastifyRequest): object {
    const issuer = issuerOf(http);
    const base = `${issuer}/api/auth/oauth`;
    return {
      issuer,
      authorization_endpoint: `${base}/authorize`,
      token_endpoint: `${base}/token`,
      registration_endpoint: `${base}/register`,
      revocation_endpoint: `${base}/revoke`,
      introspection_endpoint: `${base}/introspect`,
      scopes_supported: SCOPES,
      response_types_supported: ['code'],
      response_modes_supported: ['query'],
      grant_types_supported: GRANT_TYPES,
      code_challenge_methods_supported: ['S256'],
      token_endpoint_auth_methods_supported: AUTH_METHODS,
      revocation_endpoint_auth_methods_supported: AUTH_METHODS,
      introspection_endpoint_auth_methods_supported: SECRET_METHODS,
      authorization_response_iss_parameter_supported: true,
    };
  }

  /** RFC 7591 */
  @ClientEndpoint()
  @AnyOrigin()
  @SignsUp()
  @Post('register')
  @Operation('registerClient', 'Register an app', {
    body: metadataSchema,
    credentials: ['session'],
    returns: registeredClientSchema,
    also: { 409: 'The account has too many apps.' },
  })
  async register(@Req() { body, headers, id }: FastifyRequest): Promise<object> {
    const metadata = parseClientMetadata(body);
    const actsAlone = metadata.grant_types.includes('client_credentials');
    const ownerId = actsAlone && headers.authorization ? await this.signedInAccount(headers.authorization, id) : null;
    const { client, secret } = await this.apps.register(metadata, ownerId);
    return {
      ...metadata,
      scope: metadata.scope.join(' '),
      response_types: metadata.grant_types.includes('authorization_code') ? ['code'] : [],
      client_id: client.id,
      client_id_issued_at: Math.floor(client.createdAt / 1000),
      ...(secret && { client_secret: secret, client_secret_expires_at: 0 }),
    };
  }

  @Public()
  @AnyOrigin()
  @Options(['metadata', 'register', 'token', 'revoke'])
  @HttpCode(204)
  @Header('access-control-allow-headers', 'authorization, *')
  @Header('access-control-allow-methods', 'GET, POST')
  @Header('access-control-max-age', '7200')
  @Undocumented()
  preflight(): void {
    // The headers are the whole answer.
  }

  /** RFC 7591's initial access token is a password session: no lesser token may make itself a lasting one. */
  private async signedInAccount(authorization: string, requestId: string): Promise<string> {
    const { account, passwordSession } = await this.authenticator.authenticate(authorization, requestId);
    if (!passwordSession) throw refusedToken('This needs a session that was opened with the password.');
    return account.id;
  }
}
