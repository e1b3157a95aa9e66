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
  createdAt: number;
  refreshedAt: number;
  expiresAt: number;
}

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

  /** Moves to the next generation, unless another request has already done so. */
  advance({ id, generation }: SessionRecord, expiresAt: number, device: Device): Promise<SessionRecord | undefined> {
    const changes = { ...device, generation: generation + 1, refreshedAt: Date.now(), expiresAt };
    return this.sessions.update({ id, generation }, changes);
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
