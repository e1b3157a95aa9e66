import { randomUUID } from 'node:crypto';
import type { UndoableAction } from '@dogear/shared/contracts';
import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import type { Patch } from './patch.ts';

export interface UndoRecord {
  id: string;
  profile_id: string;
  action: UndoableAction['action'];
  created_at: string;
  /** `started` for ever if the action was cut short. */
  state: 'started' | 'finished' | 'undone';
  /** Both names, if the action renamed a tag. */
  renamed?: { from: string; to: string };
}

/** The patches of one commit. */
interface UndoBatch {
  id: string;
  undo_id: string;
  profile_id: string;
  created_at: string;
  /** A JSON array. */
  patches: string;
}

export const UNDOS: CollectionSpec<UndoRecord> = {
  name: 'undos',
  indexes: [{ fields: ['profile_id', 'created_at'] }, { fields: ['created_at'] }],
};
export const UNDO_BATCHES: CollectionSpec<UndoBatch> = {
  name: 'undo_batches',
  indexes: [{ fields: ['undo_id'] }, { fields: ['profile_id'] }, { fields: ['created_at'] }],
};

const LIFETIME_MS = 24 * 60 * 60_000;
const LISTED = 100;

const oldestKept = (): string => new Date(Date.now() - LIFETIME_MS).toISOString();

@Injectable()
export class UndoStore {
  private readonly undos: Collection<UndoRecord>;
  private readonly batches: Collection<UndoBatch>;

  constructor(database: Database) {
    this.undos = database.collection(UNDOS);
    this.batches = database.collection(UNDO_BATCHES);
  }

  async start(fields: Pick<UndoRecord, 'profile_id' | 'action' | 'renamed'>): Promise<UndoRecord> {
    const record: UndoRecord = { ...fields, id: randomUUID(), created_at: new Date().toISOString(), state: 'started' };
    await this.undos.insert(record);
    return record;
  }

  /** Batches are numbered from 0. Writing one again replaces it, as a commit that is decided again must. */
  putBatch({ id, profile_id, created_at }: UndoRecord, batch: number, patches: string): Promise<void> {
    return this.batches.put({ id: `${id}:${batch}`, undo_id: id, profile_id, created_at, patches });
  }

  async finish({ id }: UndoRecord): Promise<void> {
    await this.undos.update({ id }, { state: 'finished' });
  }

  find(profileId: string, id: string): Promise<UndoRecord | undefined> {
    return this.undos.findOne({ id, profile_id: profileId, created_at: { gte: oldestKept() } });
  }

  list(profileId: string): Promise<UndoRecord[]> {
    return this.undos.find(
      { profile_id: profileId, created_at: { gte: oldestKept() }, state: { not: 'undone' } },
      { sort: { created_at: 'desc' }, limit: LISTED },
    );
  }

  async *patchesOf({ id }: UndoRecord): AsyncGenerator<Patch[]> {
    for (let batch = 0; ; batch++) {
      const found = await this.batches.findOne({ id: `${id}:${batch}` });
      if (!found) return;
      yield JSON.parse(found.patches) as Patch[];
    }
  }

  async markUndone({ id }: UndoRecord): Promise<void> {
    await this.undos.update({ id }, { state: 'undone' });
    await this.batches.delete({ undo_id: id });
  }

  async deleteExpired(): Promise<void> {
    const expired = { created_at: { lt: oldestKept() } };
    await this.batches.delete(expired);
    await this.undos.delete(expired);
  }
}
