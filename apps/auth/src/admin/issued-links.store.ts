import { Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import { ACCOUNTS, NO_RESET_LINK } from '../accounts/accounts.store.ts';
import { INVITATIONS } from '../invitations/invitations.store.ts';

/** The ways in that an admin has handed out: invitations, and reset links on other people's accounts. */
@Injectable()
export class IssuedLinksStore {
  constructor(private readonly database: Database) {}

  async removeAllOf(issuerId: string): Promise<void> {
    await this.database.collection(INVITATIONS).delete({ issuerId });
    await this.database.collection(ACCOUNTS).updateAll({ resetIssuerId: issuerId }, NO_RESET_LINK);
  }
}
