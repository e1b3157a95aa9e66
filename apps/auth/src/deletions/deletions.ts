import { Handovers, LOGGER, type Logger, Purger } from '@dogear/shared/service';
import { Database, type StoredRecord } from '@dogear/shared/storage';
import { Inject, Injectable } from '@nestjs/common';
import { ACCOUNTS } from '../accounts/accounts.store.ts';
import { IssuedLinksStore } from '../admin/issued-links.store.ts';
import { CLIENTS } from '../oauth/clients.store.ts';
import { AUTH_SCHEMA } from '../schema.ts';

interface Owned extends StoredRecord {
  accountId: string;
}

/**
 * Call `record(accountId)` once a deletion is certain, and before removing the account. It leads to the removal of the
 * account, and of all that any service keeps for it.
 */
@Injectable()
export class Deletions extends Purger {
  constructor(
    private readonly database: Database,
    @Inject(LOGGER) logger: Logger,
    private readonly handovers: Handovers,
    private readonly links: IssuedLinksStore,
  ) {
    super(database, logger);
  }

  /** An account has few records, so one batch takes them all. */
  protected async purgeSome(accountId: string): Promise<boolean> {
    await this.database.collection(ACCOUNTS).delete({ id: accountId });
    await this.database.collection(CLIENTS).delete({ ownerId: accountId });
    await this.links.removeAllOf(accountId);
    // From every collection, so that a later one cannot be forgotten.
    for (const { name } of AUTH_SCHEMA.collections)
      await this.database.collection<Owned>({ name }).delete({ accountId });
    return false;
  }

  protected override afterFirstPass(accountId: string): Promise<void> {
    return this.handovers.add(accountId);
  }
}
