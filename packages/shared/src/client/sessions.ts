import * as z from 'zod';
import { type SessionInfo, sessionSchema, type SigningKey, signingKeySchema } from '../contracts/index.ts';
import type { Abortable, Transport } from './transport.ts';

export class SessionsApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  list({ signal }: Abortable = {}): Promise<SessionInfo[]> {
    return this.#transport.json(z.array(sessionSchema), 'auth/sessions', { signal });
  }

  async end(id: string): Promise<void> {
    await this.#transport.send(`auth/sessions/${encodeURIComponent(id)}`, { method: 'DELETE' });
  }

  async endOthers(): Promise<void> {
    await this.#transport.send('auth/sessions', { method: 'DELETE' });
  }

  /** For admins. Nobody is signed out. */
  rotateSigningKey(): Promise<SigningKey> {
    return this.#transport.json(signingKeySchema, 'auth/admin/signing-keys', { method: 'POST' });
  }
}
