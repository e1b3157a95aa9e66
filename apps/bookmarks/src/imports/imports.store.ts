import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { ImportReport } from '@dogear/shared/contracts';
import { type Changes, type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface ImportRecord extends ImportReport {
  profile_id: string;
  /** The file's size, and how many chunks hold it. */
  size: number;
  chunks: number;
  /** How many of the file's findings the counts cover. An interrupted import goes on from here. */
  position: number;
}

/** Part of an uploaded file, kept until its import has ended so that any instance can finish it. */
interface Chunk {
  id: string;
  import_id: string;
  bytes: Buffer;
}

export const IMPORTS: CollectionSpec<ImportRecord> = {
  name: 'imports',
  indexes: [{ fields: ['profile_id', 'created_at'] }],
};
export const IMPORT_CHUNKS: CollectionSpec<Chunk> = { name: 'import_chunks', indexes: [{ fields: ['import_id'] }] };

const LISTED_IMPORTS = 100;
/** As much as can be parsed without other requests noticing. */
const PIECE_BYTES = 32 * 1024;

const chunkId = (importId: string, index: number): string => `${importId}:${index}`;

@Injectable()
export class ImportsStore {
  private readonly imports: Collection<ImportRecord>;
  private readonly chunks: Collection<Chunk>;

  constructor(private readonly database: Database) {
    this.imports = database.collection(IMPORTS);
    this.chunks = database.collection(IMPORT_CHUNKS);
  }

  async nextId(): Promise<string> {
    return String(await this.database.nextIds('imports'));
  }

  insert(record: ImportRecord): Promise<void> {
    return this.imports.insert(record);
  }

  find(profileId: string, id: string): Promise<ImportRecord | undefined> {
    return this.imports.findOne({ profile_id: profileId, id });
  }

  list(profileId: string): Promise<ImportRecord[]> {
    return this.imports.find({ profile_id: profileId }, { sort: { created_at: 'desc' }, limit: LISTED_IMPORTS });
  }

  /** For the job, which acts for no caller. */
  findRunning(id: string): Promise<ImportRecord | undefined> {
    return this.imports.findOne({ id, status: 'running' });
  }

  /** Changes nothing if another instance has moved the import on since `record` was read. */
  advance({ id, position }: ImportRecord, changes: Changes<ImportRecord>): Promise<ImportRecord | undefined> {
    return this.imports.update({ id, position, status: 'running' }, changes);
  }

  addChunk(importId: string, index: number, bytes: Buffer): Promise<void> {
    return this.chunks.insert({ id: chunkId(importId, index), import_id: importId, bytes });
  }

  /** Gives the file in small pieces, letting other work run between them. */
  async *readFile({ id, chunks }: ImportRecord): AsyncGenerator<Buffer> {
    for (let index = 0; index < chunks; index++) {
      const chunk = await this.chunks.findOne({ id: chunkId(id, index) });
      if (!chunk) throw new Error(`Chunk ${index} of import ${id} is missing`);
      for (let start = 0; start < chunk.bytes.length; start += PIECE_BYTES) {
        await letOthersRun();
        yield chunk.bytes.subarray(start, start + PIECE_BYTES);
      }
    }
  }

  async deleteFile(importId: string): Promise<void> {
    await this.chunks.delete({ import_id: importId });
  }
}
