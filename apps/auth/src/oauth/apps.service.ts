import { randomUUID } from 'node:crypto';
import type { AllowedApp } from '@dogear/shared/contracts';
import { outlastLease, Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { hashOf, randomSecret } from '../secrets/random-secret.ts';
import { SessionsStore } from '../sessions/sessions.store.ts';
import type { ClientMetadata } from './client-metadata.ts';
import { type ClientRecord, ClientsStore } from './clients.store.ts';
import { CodesStore } from './codes.store.ts';
import { ConsentsStore } from './consents.store.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
/** How long a new client waits for someone to allow it. */
const TRIAL_MS = 7 * DAY_MS;
/** Apps keep their client id, so one that was removed can be allowed again for a while. */
const REVIEW_MS = 90 * DAY_MS;
const MAX_APPS = 200;

/** Registered clients, and which of them each user has allowed. */
@Injectable()
export class AppsService {
  constructor(
    private readonly clients: ClientsStore,
    private readonly consents: ConsentsStore,
    private readonly codes: CodesStore,
    private readonly sessions: SessionsStore,
  ) {}

  async register(metadata: ClientMetadata, ownerId: string | null): Promise<{ client: ClientRecord; secret?: string }> {
    const secret = metadata.token_endpoint_auth_method === 'none' ? undefined : randomSecret();
    const client: ClientRecord = {
      id: randomUUID(),
      name: metadata.client_name,
      uri: metadata.client_uri ?? null,
      redirectUris: metadata.redirect_uris,
      grantTypes: metadata.grant_types,
      scopes: metadata.scope,
      secretHash: secret ? hashOf(secret) : null,
      ownerId,
      allowed: false,
      createdAt: Date.now(),
      reviewAt: Date.now() + TRIAL_MS,
    };
    await this.clients.add(client);
    if (ownerId) await this.allow(ownerId, client.id, client.scopes);
    return { client, secret };
  }

  async allow(accountId: string, clientId: string, scopes: string[]): Promise<void> {
    const others = (await this.consents.listOf(accountId)).filter((consent) => consent.clientId !== clientId);
    if (others.length >= MAX_APPS) {
      throw new Problem(409, 'too_many_apps', `An account can allow ${MAX_APPS} apps. Remove one first.`);
    }
    await this.clients.keepUntil(clientId, Date.now() + REVIEW_MS);
    await this.consents.grant(accountId, clientId, scopes);
  }

  async listOf(accountId: string): Promise<AllowedApp[]> {
    const consents = await this.consents.listOf(accountId);
    const clients = await Promise.all(consents.map(({ clientId }) => this.clients.find(clientId)));
    return consents.flatMap(({ scope, createdAt, usedAt }, index) => {
      const client = clients[index];
      if (!client) return [];
      return {
        client_id: client.id,
        client_name: client.name,
        client_uri: client.uri,
        scope,
        created_at: new Date(createdAt).toISOString(),
        last_used_at: usedAt === null ? null : new Date(usedAt).toISOString(),
      };
    });
  }

  async remove(accountId: string, clientId: string): Promise<void> {
    const whose = { accountId, clientId };
    if (!(await this.consents.has(whose))) throw new Problem(404, 'not_found', 'You have not allowed such an app.');
    await this.codes.removeAll(whose);
    await this.clients.removeOwnedBy(accountId, clientId);
    // Twice: a failure halfway then leaves the app listed, and no session opened meanwhile survives.
    await this.sessions.removeAll(whose);
    await this.consents.removeAll(whose);
    await this.sessions.removeAll(whose);
    await outlastLease();
  }

  async removeUnused(): Promise<void> {
    await this.codes.removeExpired();
    for (const { id } of await this.clients.dueForReview()) {
      if (await this.consents.has({ clientId: id })) await this.clients.keepUntil(id, Date.now() + REVIEW_MS);
      else await this.clients.removeIfDue(id);
    }
  }
}
