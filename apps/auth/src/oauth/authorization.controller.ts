import {
  authorizationQuerySchema,
  type ConsentDecision,
  consentDecisionSchema,
  type ConsentOutcome,
  consentOutcomeSchema,
  type ConsentQuery,
  consentQuerySchema,
  type ConsentRequest,
  consentRequestSchema,
  oauthErrorSchema,
} from '@dogear/shared/contracts';
import {
  CurrentCaller,
  ErrorsAs,
  Operation,
  PasswordSession,
  preferredType,
  Produces,
  Public,
} from '@dogear/shared/service';
import { Body, Controller, Get, HttpCode, Post, Query, Redirect, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { AuthorizationService, refusalUrl } from './authorization.service.ts';
import { asOAuthError, OAuthError } from './oauth-errors.ts';
import { issuerOf } from './parameters.ts';
import { isLoopback } from './redirect-uris.ts';

/** The authorization endpoint, and the two calls of the consent page that it leads to. */
@Controller('auth')
export class AuthorizationController {
  constructor(private readonly authorization: AuthorizationService) {}

  @Public()
  @Get('oauth/authorize')
  @Produces()
  @ErrorsAs(asOAuthError, oauthErrorSchema)
  @Redirect(undefined, 302)
  @HttpCode(302)
  @Operation('authorize', 'Ask a user for access', {
    query: authorizationQuerySchema,
    sets: { Location: "The consent page, or the app's address with an error." },
  })
  async authorize(@Req() http: FastifyRequest): Promise<{ url: string }> {
    const query = /\?(.*)/.exec(http.url)?.[1] ?? '';
    const issuer = issuerOf(http);
    const consentPage = { url: `${issuer}/consent?${query}` };
    const isBrowser = preferredType(http.headers.accept, ['application/json', 'text/html']) === 'text/html';
    try {
      const request = await this.authorization.read(query, issuer);
      // RFC 9700 §4.11.2: anyone can register any address, so a browser is never sent out to one unasked.
      if (!(request.terms instanceof OAuthError) || (isBrowser && !isLoopback(request.redirectUri))) return consentPage;
      return { url: refusalUrl(request, request.terms) };
    } catch (error) {
      if (isBrowser && error instanceof OAuthError) return consentPage;
      throw error;
    }
  }

  @Public()
  @Get('consent')
  @Operation('getConsentRequest', 'See what an app asks for', { returns: consentRequestSchema })
  async describe(
    @Query({ schema: consentQuerySchema }) query: ConsentQuery,
    @Req() http: FastifyRequest,
  ): Promise<ConsentRequest> {
    const request = await this.authorization.read(query.request, issuerOf(http));
    const { client, redirectUri, terms } = request;
    const app = { client_name: client.name, client_uri: client.uri, redirect_uri: redirectUri };
    if (!(terms instanceof OAuthError)) return { ...app, scopes: terms.scopes, refusal: null };
    return { ...app, scopes: [], refusal: { reason: terms.message, redirect_to: refusalUrl(request, terms) } };
  }

  /** It takes the bearer token and no cookie, so another site cannot answer for the user. */
  @PasswordSession()
  @Post('consent')
  @HttpCode(200)
  @Operation('decideConsent', 'Allow or refuse an app', {
    returns: consentOutcomeSchema,
    also: { 409: '`too_many_apps`.' },
  })
  async decide(
    @CurrentCaller() { account }: SessionCaller,
    @Body({ schema: consentDecisionSchema }) decision: ConsentDecision,
    @Req() http: FastifyRequest,
  ): Promise<ConsentOutcome> {
    const request = await this.authorization.read(decision.request, issuerOf(http));
    return { redirect_to: await this.authorization.decide(request, account.id, decision.allow) };
  }
}
