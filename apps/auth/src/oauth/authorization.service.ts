import { parse as parseQuery } from 'node:querystring';
import type { Scope } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { hashOf, randomSecret } from '../secrets/random-secret.ts';
import { AppsService } from './apps.service.ts';
import { type ClientRecord, ClientsStore } from './clients.store.ts';
import { CodesStore } from './codes.store.ts';
import { errorFields, OAuthError } from './oauth-errors.ts';
import { OAuthParameters } from './parameters.ts';
import { isRegistered } from './redirect-uris.ts';

const CODE_MS = 60_000;

interface ReturnAddress {
  client: ClientRecord;
  redirectUri: string;
  redirectUriWasGiven: boolean;
  state: string | undefined;
  issuer: string;
}

interface Terms {
  scopes: Scope[];
  challenge: string;
}

/** `terms` is an error if the request is wrong in a way that the client may be told of. */
export type AuthorizationRequest = ReturnAddress & { terms: Terms | OAuthError };

function termsOf(parameters: OAuthParameters, { client, issuer }: ReturnAddress): Terms {
  if (parameters.required('response_type') !== 'code') {
    throw new OAuthError('unsupported_response_type', 'response_type must be code.');
  }
  if (!client.grantTypes.includes('authorization_code')) {
    throw new OAuthError('unauthorized_client', 'This client is not registered for authorization_code.');
  }
  const challenge = parameters.required('code_challenge');
  if (parameters.optional('code_challenge_method') !== 'S256' || !/^[\w-]{43}$/.test(challenge)) {
    throw new OAuthError('invalid_request', 'code_challenge must be a base64url SHA-256, with the method S256.');
  }
  parameters.assertResourceIsIn(issuer);
  return { scopes: parameters.scopesWithin(client.scopes), challenge };
}

/** `iss` is from RFC 9207. The client's own query stays as it wrote it. */
function answer({ redirectUri, state, issuer }: ReturnAddress, fields: Record<string, string>): string {
  const query = new URLSearchParams({ ...fields, ...(state && { state }), iss: issuer });
  return `${redirectUri}${redirectUri.includes('?') ? '&' : '?'}${query.toString()}`;
}

export const refusalUrl = (request: ReturnAddress, error: OAuthError): string => answer(request, errorFields(error));

/** RFC 6749 §4.1.1. Nothing is stored until the user allows: each step reads the request afresh. */
@Injectable()
export class AuthorizationService {
  constructor(
    private readonly clients: ClientsStore,
    private readonly codes: CodesStore,
    private readonly apps: AppsService,
  ) {}

  /** Throws if the client or its address is unknown, since there is then nowhere safe to send an answer. */
  async read(query: string, issuer: string): Promise<AuthorizationRequest> {
    const parameters = new OAuthParameters(parseQuery(query));
    const client = await this.clients.find(parameters.required('client_id'));
    if (!client) throw new OAuthError('invalid_client', 'The app is not registered here, or no longer is.');

    const given = parameters.optional('redirect_uri');
    const redirectUri = given ?? (client.redirectUris.length === 1 ? client.redirectUris[0] : undefined);
    if (!redirectUri || !isRegistered(redirectUri, client.redirectUris)) {
      throw new OAuthError('invalid_request', 'The return address (redirect_uri) is not one that the app registered.');
    }
    const address: ReturnAddress = { client, redirectUri, redirectUriWasGiven: !!given, state: undefined, issuer };
    try {
      address.state = parameters.optional('state');
      return { ...address, terms: termsOf(parameters, address) };
    } catch (error) {
      if (error instanceof OAuthError) return { ...address, terms: error };
      throw error;
    }
  }

  /** Where to send the browser. */
  async decide(request: AuthorizationRequest, accountId: string, allow: boolean): Promise<string> {
    const { client, terms, redirectUri, redirectUriWasGiven } = request;
    if (terms instanceof OAuthError) return refusalUrl(request, terms);
    if (!allow) return answer(request, { error: 'access_denied', error_description: 'The user did not allow this.' });
    if (client.ownerId !== null && client.ownerId !== accountId) {
      throw new Problem(403, 'forbidden', 'This app is registered for another account only.');
    }

    await this.apps.allow(accountId, client.id, terms.scopes);
    const code = randomSecret();
    await this.codes.add({
      id: hashOf(code),
      accountId,
      clientId: client.id,
      scope: terms.scopes.join(' '),
      redirectUri,
      redirectUriWasGiven,
      challenge: terms.challenge,
      sessionId: null,
      expiresAt: Date.now() + CODE_MS,
    });
    return answer(request, { code });
  }
}
