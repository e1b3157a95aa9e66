import * as z from 'zod';
import {
  type ApiToken,
  apiTokenSchema,
  type CreatedApiToken,
  createdApiTokenSchema,
  type NewApiToken,
} from '../contracts/index.ts';
import type { Abortable, Transport } from './transport.ts';

const PATH = 'auth/api-tokens';

export class ApiTokensApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Newest first, expired ones included. */
  list({ signal }: Abortable = {}): Promise<ApiToken[]> {
    return this.#transport.json(z.array(apiTokenSchema), PATH, { signal });
  }

  create(token: NewApiToken): Promise<CreatedApiToken> {
    return this.#transport.json(createdApiTokenSchema, PATH, { method: 'POST', json: token });
  }

  async revoke(id: string): Promise<void> {
    await this.#transport.send(`${PATH}/${encodeURIComponent(id)}`, { method: 'DELETE' });
  }
}
