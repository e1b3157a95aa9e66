import { type Collection, type CollectionSpec, Database, type Filter } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import type { Device } from './device.ts';

/** Times are in milliseconds since 1970. `refresh-token.ts` explains `id`, `salt` and `generation`. */
export interface SessionRecord extends Device {
  id: string;
  accountId: string;
  /** `dogear` for a sign-in with the password, or else the app that holds it. */
  clientId: string;
  /** Set on the record behind one access token with a narrowed scope, which ends with its parent. */
  parentId: string | null;
  scope: string;
  salt: string;
  generation: number;
  /** How many generations just before this one were given up as lost on the way. Their tokens are void. */
  lostAnswers: number;
  /** This generation went to a browser, and its access token has not been used: the answer may have been lost. */
  awaitsUse: boolean;
  createdAt: number;
  refreshedAt: number;
  expiresAt: number;
}

type Renewal = Device & Pick<SessionRecord, 'expiresAt' | 'lostAnswers' | 'awaitsUse'>;

export const SESSIONS: CollectionSpec<SessionRecord> = {
  name: 'sessions',
  indexes: [{ fields: ['expiresAt'] }, { fields: ['accountId', 'clientId'] }, { fields: ['parentId'] }],
};

@Injectable()
export class SessionsStore {
  private readonly sessions: Collection<SessionRecord>;

  constructor(database: Database) {
    this.sessions = database.collection(SESSIONS);
  }

  add(session: SessionRecord): Promise<void> {
    return this.sessions.insert(session);
  }

  findLive(id: string): Promise<SessionRecord | undefined> {
    return this.sessions.findOne({ id, expiresAt: { gt: Date.now() } });
  }

  listLive(accountId: string, clientId: string): Promise<SessionRecord[]> {
    const filter = { accountId, clientId, parentId: null, expiresAt: { gt: Date.now() } };
    return this.sessions.find(filter, { sort: { refreshedAt: 'desc' } });
  }

  /** Moves to the next generation, unless another request has done so, or has used this one's access token. */
  advance({ id, generation, awaitsUse }: SessionRecord, next: Renewal): Promise<SessionRecord | undefined> {
    const changes = { ...next, generation: generation + 1, refreshedAt: Date.now() };
    return this.sessions.update({ id, generation, awaitsUse }, changes);
  }

  async markUsed({ id, generation }: SessionRecord): Promise<void> {
    await this.sessions.update({ id, generation }, { awaitsUse: false });
  }

  async remove(id: string): Promise<void> {
    await this.sessions.delete({ id });
    await this.sessions.delete({ parentId: id });
  }

  async removeAll(filter: Filter<SessionRecord> & { accountId: string }): Promise<void> {
    await this.sessions.delete(filter);
  }

  /** Among the sessions of this account, client and parent, removes those that would expire first. */
  async keepAtMost(count: number, { accountId, clientId, parentId }: SessionRecord): Promise<void> {
    const kin = { accountId, clientId, parentId };
    const limit = (await this.sessions.count(kin)) - count;
    if (limit <= 0) return;
    for (const { id } of await this.sessions.find(kin, { sort: { expiresAt: 'asc' }, limit })) await this.remove(id);
  }

  async removeExpired(): Promise<void> {
    await this.sessions.delete({ expiresAt: { lte: Date.now() } });
  }
}
