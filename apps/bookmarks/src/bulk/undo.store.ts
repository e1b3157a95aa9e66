import { hash, randomUUID } from 'node:crypto';
import type { ActionDetails, Outcome, UndoableAction } from '@dogear/shared/contracts';
import { type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import type { FollowedSearches } from './following-searches.ts';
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
  /** An action of format 1 has none of what follows. */
  details?: ActionDetails;
  outcome?: Outcome;
  /** Of the request, if it had an `Idempotency-Key`. */
  fingerprint?: string;
  /** The answer to the undo, if that had a key. */
  undone?: { key: string; outcome: Outcome };
}

/** The patches of one commit, or what the action did to saved searches. */
interface UndoBatch {
  id: string;
  undo_id: string;
  profile_id: string;
  created_at: string;
  /** JSON. */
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

/** A repeated request has the same id, and so finds the first. */
export const newUndoId = (profileId: string, key: string | undefined): string =>
  key === undefined ? randomUUID() : hash('sha256', `${profileId} ${key}`, 'hex').slice(0, 32);

@Injectable()
export class UndoStore {
  private readonly undos: Collection<UndoRecord>;
  private readonly batches: Collection<UndoBatch>;

  constructor(database: Database) {
    this.undos = database.collection(UNDOS);
    this.batches = database.collection(UNDO_BATCHES);
  }

  /** If the id is taken, it gives the action that has it. */
  async start(fields: Omit<UndoRecord, 'created_at' | 'state'>): Promise<{ undo: UndoRecord; isNew: boolean }> {
    const undo: UndoRecord = { ...fields, created_at: new Date().toISOString(), state: 'started' };
    try {
      await this.undos.insert(undo);
      return { undo, isNew: true };
    } catch (error) {
      const first = error instanceof DuplicateError && (await this.undos.findOne({ id: undo.id }));
      if (first) return { undo: first, isNew: false };
      throw error;
    }
  }

  /** Batches are numbered from 0. Writing one again replaces it, as a commit that is decided again must. */
  putBatch({ id, profile_id, created_at }: UndoRecord, batch: number | 'searches', patches: string): Promise<void> {
    return this.batches.put({ id: `${id}:${batch}`, undo_id: id, profile_id, created_at, patches });
  }

  putSearches(undo: UndoRecord, followed: FollowedSearches): Promise<void> {
    return this.putBatch(undo, 'searches', JSON.stringify(followed));
  }

  async searchesOf({ id }: UndoRecord): Promise<FollowedSearches | undefined> {
    const found = await this.batches.findOne({ id: `${id}:searches` });
    return found && (JSON.parse(found.patches) as FollowedSearches);
  }

  async finish({ id }: UndoRecord, outcome: Outcome): Promise<void> {
    await this.undos.update({ id }, { state: 'finished', outcome });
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

  async markUndone({ id }: UndoRecord, undone?: UndoRecord['undone']): Promise<void> {
    await this.undos.update({ id }, { state: 'undone', undone });
    await this.batches.delete({ undo_id: id });
  }

  async deleteExpired(): Promise<void> {
    const expired = { created_at: { lt: oldestKept() } };
    await this.batches.delete(expired);
    await this.undos.delete(expired);
  }
}
