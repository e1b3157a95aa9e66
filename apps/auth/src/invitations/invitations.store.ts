import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface InvitationRecord {
  id: string;
  tokenHash: string;
  issuerId: string;
  note: string;
  createdAt: number;
  expiresAt: number;
}

export const INVITATIONS: CollectionSpec<InvitationRecord> = {
  name: 'invitations',
  indexes: [{ fields: ['tokenHash'], unique: true }],
};

@Injectable()
export class InvitationsStore {
  private readonly invitations: Collection<InvitationRecord>;

  constructor(database: Database) {
    this.invitations = database.collection(INVITATIONS);
  }

  /** Also clears out the expired ones. */
  async add(invitation: InvitationRecord): Promise<void> {
    await this.invitations.delete({ expiresAt: { lte: Date.now() } });
    await this.invitations.insert(invitation);
  }

  listLive(): Promise<InvitationRecord[]> {
    return this.invitations.find({ expiresAt: { gt: Date.now() } }, { sort: { createdAt: 'desc' } });
  }

  findLive(tokenHash: string): Promise<InvitationRecord | undefined> {
    return this.invitations.findOne({ tokenHash, expiresAt: { gt: Date.now() } });
  }

  async remove(id: string): Promise<boolean> {
    return (await this.invitations.delete({ id })) > 0;
  }
}
