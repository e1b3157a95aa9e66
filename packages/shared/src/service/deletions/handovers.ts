import { Injectable } from '@nestjs/common';
import { type Collection, type CollectionSpec, Database, type StoredRecord } from '../../storage/index.ts';

export const HANDOVERS: CollectionSpec<StoredRecord> = { name: 'handovers' };

const PAGE = 500;

/** The ids of deleted users that the service before this one in the chain has yet to take over. */
@Injectable()
export class Handovers {
  private readonly waiting: Collection<StoredRecord>;

  constructor(database: Database) {
    this.waiting = database.collection(HANDOVERS);
  }

  add(id: string): Promise<void> {
    return this.waiting.put({ id });
  }

  async list(): Promise<string[]> {
    return (await this.waiting.find({}, { limit: PAGE })).map(({ id }) => id);
  }

  async remove(id: string): Promise<void> {
    await this.waiting.delete({ id });
  }
}
