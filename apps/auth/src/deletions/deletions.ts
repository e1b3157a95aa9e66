import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

/** `id` is the account's. */
interface DeletionRecord {
  id: string;
  recordedAt: number;
}

export const DELETIONS: CollectionSpec<DeletionRecord> = { name: 'deletions' };

/** The accounts whose data is still to be purged. */
@Injectable()
export class Deletions {
  private readonly deletions: Collection<DeletionRecord>;

  constructor(database: Database) {
    this.deletions = database.collection(DELETIONS);
  }

  /**
   * Call this once the deletion is certain, and before removing the account: from here on the purge finishes by
   * itself, even after a crash. It removes the account, and all that any service keeps for it.
   */
  record(accountId: string): Promise<void> {
    return this.deletions.put({ id: accountId, recordedAt: Date.now() });
  }
}
