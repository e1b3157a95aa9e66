import { SCOPES } from '@dogear/shared/contracts';
import { type Collection, type CollectionSpec, Database, ifDiskFull } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

/** That a user has allowed an app. */
export interface ConsentRecord {
  id: string;
  accountId: string;
  clientId: string;
  /** Everything allowed so far, since tokens from an earlier consent stay valid. */
  scope: string;
  createdAt: number;
  usedAt: number | null;
}

export const CONSENTS: CollectionSpec<ConsentRecord> = {
  name: 'consents',
  indexes: [{ fields: ['accountId'] }, { fields: ['clientId'] }],
};

const idOf = (accountId: string, clientId: string): string => `${accountId} ${clientId}`;

@Injectable()
export class ConsentsStore {
  private readonly consents: Collection<ConsentRecord>;

  constructor(database: Database) {
    this.consents = database.collection(CONSENTS);
  }

  async grant(accountId: string, clientId: string, scopes: string[]): Promise<void> {
    const id = idOf(accountId, clientId);
    const earlier = await this.consents.findOne({ id });
    const all = new Set([...scopes, ...(earlier?.scope.split(' ') ?? [])]);
    const scope = SCOPES.filter((name) => all.has(name)).join(' ');
    await this.consents.put({ id, accountId, clientId, createdAt: Date.now(), usedAt: null, ...earlier, scope });
  }

  /** False if there is no such consent. */
  async markUsed(accountId: string, clientId: string): Promise<boolean> {
    const id = idOf(accountId, clientId);
    const marked = this.consents.update({ id }, { usedAt: Date.now() });
    return (await marked.catch(ifDiskFull(() => this.consents.findOne({ id })))) !== undefined;
  }

  listOf(accountId: string): Promise<ConsentRecord[]> {
    return this.consents.find({ accountId }, { sort: { createdAt: 'desc' } });
  }

  async has(whose: { accountId?: string; clientId: string }): Promise<boolean> {
    return (await this.consents.findOne(whose)) !== undefined;
  }

  removeAll(whose: { accountId: string; clientId?: string }): Promise<number> {
    return this.consents.delete(whose);
  }
}
