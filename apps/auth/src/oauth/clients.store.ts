import type { Scope } from '@dogear/shared/contracts';
import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface ClientRecord {
  id: string;
  name: string;
  uri: string | null;
  redirectUris: string[];
  grantTypes: string[];
  /** The most that it may ask for. */
  scopes: Scope[];
  /** Null for a public client. */
  secretHash: string | null;
  /** The account that it acts for with its own credentials. */
  ownerId: string | null;
  /** Whether anyone has ever allowed it. */
  allowed: boolean;
  createdAt: number;
  /** When it is next checked for being unused. */
  reviewAt: number;
}

export const CLIENTS: CollectionSpec<ClientRecord> = {
  name: 'clients',
  indexes: [{ fields: ['reviewAt'] }, { fields: ['ownerId'] }, { fields: ['allowed', 'createdAt'] }],
};

/** Anyone may register, so past this many that nobody has allowed, the oldest make way. */
export const MAX_WAITING_CLIENTS = 1_000;

@Injectable()
export class ClientsStore {
  private readonly clients: Collection<ClientRecord>;

  constructor(database: Database) {
    this.clients = database.collection(CLIENTS);
  }

  async add(client: ClientRecord): Promise<void> {
    await this.clients.insert(client);
    const excess = (await this.clients.count({ allowed: false })) - MAX_WAITING_CLIENTS;
    if (excess <= 0) return;
    const oldest = await this.clients.find({ allowed: false }, { sort: { createdAt: 'asc' }, limit: excess });
    await this.clients.delete({ id: { in: oldest.map(({ id }) => id) }, allowed: false });
  }

  find(id: string): Promise<ClientRecord | undefined> {
    return this.clients.findOne({ id });
  }

  dueForReview(): Promise<ClientRecord[]> {
    return this.clients.find({ reviewAt: { lte: Date.now() } });
  }

  async keepUntil(id: string, reviewAt: number): Promise<void> {
    await this.clients.update({ id }, { allowed: true, reviewAt });
  }

  async removeIfDue(id: string): Promise<void> {
    await this.clients.delete({ id, reviewAt: { lte: Date.now() } });
  }

  async removeOwnedBy(ownerId: string, id?: string): Promise<void> {
    await this.clients.delete({ ownerId, ...(id !== undefined && { id }) });
  }
}
