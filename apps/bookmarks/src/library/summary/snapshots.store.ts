import { randomUUID } from 'node:crypto';
import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import { letOthersIn, turns } from '../turns.ts';
import type { Delta } from './delta.ts';
import { Summary } from './summary.ts';

/** Parts are numbered from 1. Part 0 is written last, so it vouches for the others, and says how many there are. */
interface SnapshotPart {
  id: string;
  profile_id: string;
  seq: number;
  part: number;
  /** Two instances may each write a snapshot of one commit, with the words in a different order. */
  snapshot_id: string;
  content: string;
}

export const SNAPSHOTS: CollectionSpec<SnapshotPart> = {
  name: 'snapshots',
  indexes: [{ fields: ['profile_id', 'part', 'seq'] }],
};

/** A whole summary, stored now and then so that the journal before it can go. */
@Injectable()
export class SnapshotsStore {
  private readonly parts: Collection<SnapshotPart>;

  constructor(database: Database) {
    this.parts = database.collection(SNAPSHOTS);
  }

  /** Returns the number of the commit that was stored. */
  async save(profileId: string, summary: Summary): Promise<number> {
    const { seq } = summary;
    const snapshot = { profile_id: profileId, seq, snapshot_id: randomUUID() };
    const write = (part: number, content: Delta | number): Promise<void> =>
      this.parts.insert({ ...snapshot, id: `${snapshot.snapshot_id}/${part}`, part, content: JSON.stringify(content) });
    let count = 0;
    for (const delta of summary.toParts()) {
      await write(++count, delta);
      await letOthersIn();
    }
    await write(0, count);
    await this.parts.delete({ profile_id: profileId, seq: { lt: seq } });
    return seq;
  }

  /** Undefined if there is none, or if a newer one replaced it while it was being read. */
  async loadLatest(profileId: string): Promise<Summary | undefined> {
    const [cover] = await this.parts.find({ profile_id: profileId, part: 0 }, { sort: { seq: 'desc' }, limit: 1 });
    if (!cover) return undefined;
    const summary = new Summary();
    for (let number = 1; number <= Number(cover.content); number++) {
      const part = await this.parts.findOne({ id: `${cover.snapshot_id}/${number}`, profile_id: profileId });
      if (!part) return undefined;
      await turns.take(profileId, () => summary.apply(JSON.parse(part.content) as Delta));
    }
    summary.seq = cover.seq;
    return summary;
  }
}
