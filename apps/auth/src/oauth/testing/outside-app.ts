import type { TestUser } from '@dogear/shared/testing';
import * as oauth from 'oauth4webapi';

/** Never visited: the tests read the answer from the address. */
export const REDIRECT = 'https://app.example/callback?from=dogear';

const PLAIN_HTTP = { [oauth.allowInsecureRequests]: true };

type Fields = Record<string, string>;
type Tokens = oauth.TokenEndpointResponse;

export interface Grant {
  answer: URLSearchParams;
  verifier: string;
}

export async function discover(url: string): Promise<oauth.AuthorizationServer> {
  const issuer = new URL(url);
  const response = await oauth.discoveryRequest(issuer, { algorithm: 'oauth2', ...PLAIN_HTTP });
  return oauth.processDiscoveryResponse(issuer, response);
}

/** An app that knows only Dogear's address, and leaves the whole protocol to `oauth4webapi`. */
export class OutsideApp {
  constructor(
    readonly server: oauth.AuthorizationServer,
    readonly client: oauth.Client,
  ) {}

  static async register(url: string, metadata: Partial<oauth.Client> = {}, owner?: string): Promise<OutsideApp> {
    const server = await discover(url);
    const response = await oauth.dynamicClientRegistrationRequest(
      server,
      { client_name: 'Reader', redirect_uris: [REDIRECT], ...metadata },
      { ...PLAIN_HTTP, initialAccessToken: owner },
    );
    return new OutsideApp(server, await oauth.processDynamicClientRegistrationResponse(response));
  }

  /** The same app, presenting itself differently. */
  with(changes: Partial<oauth.Client>): OutsideApp {
    return new OutsideApp(this.server, { ...this.client, ...changes });
  }

  async authorize(
    fields: Fields = {},
    { verifier = oauth.generateRandomCodeVerifier(), accept = '*/*' } = {},
  ): Promise<Response> {
    const query = new URLSearchParams({
      client_id: this.client.client_id,
      redirect_uri: REDIRECT,
      response_type: 'code',
      scope: 'bookmarks:read profile:read',
      state: 'a state & more',
      code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...fields,
    });
    const url = `${this.server.authorization_endpoint}?${query.toString()}`;
    return fetch(url, { redirect: 'manual', headers: { accept } });
  }

  /** Checks `state` and `iss`, and throws the error that the address holds. */
  readAnswer(address: string): URLSearchParams {
    return oauth.validateAuthResponse(this.server, this.client, new URL(address), 'a state & more');
  }

  /** Answers for the user as the consent page does. */
  async ask(user: TestUser, fields: Fields = {}, allow = true): Promise<Grant> {
    const verifier = oauth.generateRandomCodeVerifier();
    const page = new URL((await this.authorize(fields, { verifier })).headers.get('location') ?? '');
    const { redirect_to } = await user.client.apps.decide({ request: page.search.slice(1), allow });
    return { answer: this.readAnswer(redirect_to), verifier };
  }

  async exchange({ answer, verifier }: Grant, redirect = REDIRECT): Promise<Tokens> {
    const response = await oauth.authorizationCodeGrantRequest(...this.self(), answer, redirect, verifier, PLAIN_HTTP);
    return oauth.processAuthorizationCodeResponse(this.server, this.client, response);
  }

  async signIn(user: TestUser, fields: Fields = {}): Promise<Tokens> {
    return this.exchange(await this.ask(user, fields));
  }

  async refresh(token: string, additionalParameters: Fields = {}): Promise<Tokens> {
    const options = { ...PLAIN_HTTP, additionalParameters };
    const response = await oauth.refreshTokenGrantRequest(...this.self(), token, options);
    return oauth.processRefreshTokenResponse(this.server, this.client, response);
  }

  async actAlone(fields: Fields = {}): Promise<Tokens> {
    const response = await oauth.clientCredentialsGrantRequest(...this.self(), fields, PLAIN_HTTP);
    return oauth.processClientCredentialsResponse(this.server, this.client, response);
  }

  async introspect(token: string): Promise<oauth.IntrospectionResponse> {
    const response = await oauth.introspectionRequest(...this.self(), token, PLAIN_HTTP);
    return oauth.processIntrospectionResponse(this.server, this.client, response);
  }

  async revoke(token: string): Promise<void> {
    await oauth.processRevocationResponse(await oauth.revocationRequest(...this.self(), token, PLAIN_HTTP));
  }

  /** The status of a GET, or the error that its `WWW-Authenticate` names. */
  async get(path: string, token: string): Promise<number | string | undefined> {
    const url = new URL(`${this.server.issuer}/api${path}`);
    try {
      return (await oauth.protectedResourceRequest(token, 'GET', url, undefined, undefined, PLAIN_HTTP)).status;
    } catch (error) {
      if (error instanceof oauth.WWWAuthenticateChallengeError) return error.cause[0]?.parameters.error;
      throw error;
    }
  }

  private self(): [oauth.AuthorizationServer, oauth.Client, oauth.ClientAuth] {
    const { token_endpoint_auth_method: method, client_secret: secret } = this.client;
    const withSecret = method === 'client_secret_post' ? oauth.ClientSecretPost : oauth.ClientSecretBasic;
    return [this.server, this.client, method === 'none' ? oauth.None() : withSecret(secret as string)];
  }
}
