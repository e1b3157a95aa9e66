import * as z from 'zod';
import {
  type AllowedApp,
  allowedAppSchema,
  type ConsentDecision,
  type ConsentOutcome,
  consentOutcomeSchema,
  type ConsentRequest,
  consentRequestSchema,
} from '../contracts/index.ts';
import type { Abortable, Transport } from './transport.ts';

/** The user's side of OAuth: allowing apps, and removing them. */
export class AppsApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  list({ signal }: Abortable = {}): Promise<AllowedApp[]> {
    return this.#transport.json(z.array(allowedAppSchema), 'auth/apps', { signal });
  }

  async remove(clientId: string): Promise<void> {
    await this.#transport.send(`auth/apps/${encodeURIComponent(clientId)}`, { method: 'DELETE' });
  }

  /** `request` is the query string of an authorization request. */
  describeRequest(request: string, { signal }: Abortable = {}): Promise<ConsentRequest> {
    return this.#transport.json(consentRequestSchema, 'auth/consent', { query: { request }, anonymous: true, signal });
  }

  decide(decision: ConsentDecision): Promise<ConsentOutcome> {
    return this.#transport.json(consentOutcomeSchema, 'auth/consent', { method: 'POST', json: decision });
  }
}
