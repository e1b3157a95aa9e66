import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

/** Times are in milliseconds since 1970. */
export interface ApiTokenRecord {
  id: string;
  accountId: string;
  hash: string;
  name: string;
  scope: string;
  createdAt: number;
  expiresAt: number | null;
  lastUsedAt: number | null;
}

export const API_TOKENS: CollectionSpec<ApiTokenRecord> = {
  name: 'api_tokens',
  indexes: [{ fields: ['hash'], unique: true }, { fields: ['accountId', 'createdAt'] }],
};

@Injectable()
export class ApiTokensStore {
  private readonly tokens: Collection<ApiTokenRecord>;

  constructor(database: Database) {
    this.tokens = database.collection(API_TOKENS);
  }

  add(token: ApiTokenRecord): Promise<void> {
    return this.tokens.insert(token);
  }

  findByHash(hash: string): Promise<ApiTokenRecord | undefined> {
    return this.tokens.findOne({ hash });
  }

  list(accountId: string): Promise<ApiTokenRecord[]> {
    return this.tokens.find({ accountId }, { sort: { createdAt: 'desc' } });
  }

  count(accountId: string): Promise<number> {
    return this.tokens.count({ accountId });
  }

  /** Of several requests that read the same record, one writes. */
  async markUsed({ id, lastUsedAt }: ApiTokenRecord): Promise<void> {
    await this.tokens.update({ id, lastUsedAt }, { lastUsedAt: Date.now() });
  }

  /** False if the account has no such token. */
  async remove(accountId: string, id: string): Promise<boolean> {
    return (await this.tokens.delete({ accountId, id })) > 0;
  }
}
