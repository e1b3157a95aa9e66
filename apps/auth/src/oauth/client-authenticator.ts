import { timingSafeEqual } from 'node:crypto';
import { unescape } from 'node:querystring';
import { FIRST_PARTY_CLIENT_ID } from '@dogear/shared/contracts';
import { serviceSecret, SETTINGS, type Settings } from '@dogear/shared/service';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { hashOf } from '../secrets/random-secret.ts';
import { type ClientRecord, ClientsStore } from './clients.store.ts';
import { OAuthError } from './oauth-errors.ts';
import type { OAuthParameters } from './parameters.ts';

export type Client = Pick<ClientRecord, 'id' | 'grantTypes' | 'scopes' | 'secretHash' | 'ownerId'>;

export const SERVICE_CLIENTS = ['profiles', 'bookmarks'];

const BASIC_CHALLENGE = 'Basic realm="dogear"';

interface Credentials {
  id: string | undefined;
  /** The spellings to try. None for a public client. */
  secrets: string[];
}

function basicCredentials(encoded: string, parameters: OAuthParameters): Credentials {
  const [, user = '', password = ''] = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  const id = unescape(user);
  if (parameters.optional('client_secret') || (parameters.optional('client_id') ?? id) !== id) {
    throw new OAuthError('invalid_request', 'Authenticate either with HTTP Basic or in the body, not both.');
  }
  // RFC 6749 §2.3.1 has the secret form-encoded first, which curl and many libraries leave out.
  return { id, secrets: password ? [unescape(password.replaceAll('+', ' ')), password] : [] };
}

const isProvenBy = ({ secretHash }: Client, secrets: string[]): boolean =>
  secretHash === null
    ? secrets.length === 0
    : secrets.some((secret) => timingSafeEqual(Buffer.from(hashOf(secret)), Buffer.from(secretHash)));

/** RFC 6749 §2.3 */
@Injectable()
export class ClientAuthenticator implements OnModuleInit {
  private builtIn: Client[] = [];

  constructor(
    private readonly clients: ClientsStore,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    const secretHash = hashOf(serviceSecret(this.settings));
    const common = { scopes: [], ownerId: null };
    this.builtIn = [
      { ...common, id: FIRST_PARTY_CLIENT_ID, grantTypes: ['refresh_token'], secretHash: null },
      ...SERVICE_CLIENTS.map((id) => ({ ...common, id, grantTypes: ['client_credentials'], secretHash })),
    ];
  }

  /** A client that has a secret must show it. With `confidential`, one that has none is refused. */
  async authenticate(
    authorization: string | undefined,
    parameters: OAuthParameters,
    { confidential = false } = {},
  ): Promise<Client> {
    const basic = /^Basic +(.*)$/i.exec(authorization ?? '')?.[1];
    const secret = parameters.optional('client_secret');
    const { id, secrets } = basic
      ? basicCredentials(basic, parameters)
      : { id: parameters.optional('client_id'), secrets: secret ? [secret] : [] };

    const client = id ? (this.builtIn.find((own) => own.id === id) ?? (await this.clients.find(id))) : undefined;
    if (client && isProvenBy(client, secrets) && !(confidential && client.secretHash === null)) return client;
    throw new OAuthError(
      'invalid_client',
      'The client is unknown, or its secret is missing or wrong.',
      basic || secret || confidential ? BASIC_CHALLENGE : undefined,
    );
  }
}
