import { type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

interface SecretRecord {
  id: string;
  value: string;
}

export const SECRETS: CollectionSpec<SecretRecord> = { name: 'secrets' };

/** Values that are generated once and that every instance must agree on. */
@Injectable()
export class SecretsStore {
  private readonly secrets: Collection<SecretRecord>;

  constructor(database: Database) {
    this.secrets = database.collection(SECRETS);
  }

  async obtain(id: string, generate: () => string): Promise<string> {
    const stored = await this.secrets.findOne({ id });
    if (stored) return stored.value;
    try {
      const value = generate();
      await this.secrets.insert({ id, value });
      return value;
    } catch (error) {
      // Another instance started at the same moment, and its value won.
      if (error instanceof DuplicateError) return this.obtain(id, generate);
      throw error;
    }
  }
}
