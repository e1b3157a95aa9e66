import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

/** Times are in milliseconds since 1970. `refresh-token.ts` explains `id`, `salt` and `generation`. */
export interface SessionRecord {
  id: string;
  accountId: string;
  scope: string;
  salt: string;
  generation: number;
  createdAt: number;
  refreshedAt: number;
  expiresAt: number;
}

export const SESSIONS: CollectionSpec<SessionRecord> = { name: 'sessions', indexes: [{ fields: ['expiresAt'] }] };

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

  /** Moves to the next generation, unless another request has already done so. */
  advance({ id, generation }: SessionRecord, expiresAt: number): Promise<SessionRecord | undefined> {
    return this.sessions.update({ id, generation }, { generation: generation + 1, refreshedAt: Date.now(), expiresAt });
  }

  async remove(id: string): Promise<void> {
    await this.sessions.delete({ id });
  }

  async removeExpired(): Promise<void> {
    await this.sessions.delete({ expiresAt: { lte: Date.now() } });
  }
}
