import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface CodeRecord {
  /** The hash of the code. */
  id: string;
  accountId: string;
  clientId: string;
  scope: string;
  redirectUri: string;
  /** False if the request named none, and the client's only address was used. */
  redirectUriWasGiven: boolean;
  challenge: string;
  /** The session that it was exchanged for. */
  sessionId: string | null;
  expiresAt: number;
}

export const CODES: CollectionSpec<CodeRecord> = {
  name: 'codes',
  indexes: [{ fields: ['expiresAt'] }, { fields: ['accountId'] }],
};

/** A code is remembered for this long after it expires, so that its reuse is still noticed. */
const REMEMBERED_MS = 24 * 60 * 60 * 1000;

@Injectable()
export class CodesStore {
  private readonly codes: Collection<CodeRecord>;

  constructor(database: Database) {
    this.codes = database.collection(CODES);
  }

  add(code: CodeRecord): Promise<void> {
    return this.codes.insert(code);
  }

  find(id: string): Promise<CodeRecord | undefined> {
    return this.codes.findOne({ id });
  }

  /** True for only one of the requests that bring a code. */
  async spend(id: string, sessionId: string): Promise<boolean> {
    return (await this.codes.update({ id, sessionId: null }, { sessionId })) !== undefined;
  }

  async removeAll(whose: { accountId: string; clientId?: string }): Promise<void> {
    await this.codes.delete(whose);
  }

  async removeExpired(): Promise<void> {
    await this.codes.delete({ expiresAt: { lte: Date.now() - REMEMBERED_MS } });
  }
}
