import type { ImportReport } from '@dogear/shared/contracts';
import { type Changes, type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface ImportRecord extends ImportReport {
  profile_id: string;
  /** Whether the imported pages are to be fetched. */
  fetch: boolean;
  /** The library's last commit before the import began. */
  library_seq: number;
  /** How many of the file's findings the counts cover. An interrupted import goes on from here. */
  position: number;
}

/** One bookmark file of an upload, unpacked. */
export interface Part {
  /** Its path in a zip; empty for any other upload. */
  name: string;
  format: string;
  /** The number of its first chunk. */
  chunk: number;
  size: number;
}

/** A piece of a part, or the list of parts, kept until its import has ended so that any instance can finish it. */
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

export const LISTED_PROBLEMS = 1_000;
const LISTED_IMPORTS = 100;

const chunkId = (importId: string, index: number | 'parts'): string => `${importId}:${index}`;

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

  countRunning(profileId: string): Promise<number> {
    return this.imports.count({ profile_id: profileId, status: 'running' });
  }

  /** For the job, which acts for no caller. */
  findForJob(id: string): Promise<ImportRecord | undefined> {
    return this.imports.findOne({ id });
  }

  async markUndone(id: string): Promise<void> {
    await this.imports.update({ id }, { undone_at: new Date().toISOString() });
  }

  /** Changes nothing if another instance has moved the import on since `record` was read. */
  advance({ id, position }: ImportRecord, changes: Changes<ImportRecord>): Promise<ImportRecord | undefined> {
    return this.imports.update({ id, position, status: 'running' }, changes);
  }

  addChunk(importId: string, index: number | 'parts', bytes: Buffer): Promise<void> {
    return this.chunks.insert({ id: chunkId(importId, index), import_id: importId, bytes });
  }

  /** Apart from the report, which is rewritten after every batch: a zip may have thousands. */
  setParts(importId: string, parts: readonly Part[]): Promise<void> {
    return this.addChunk(importId, 'parts', Buffer.from(JSON.stringify(parts)));
  }

  async parts(importId: string): Promise<Part[]> {
    return JSON.parse((await this.chunk(importId, 'parts')).toString()) as Part[];
  }

  async deleteFile(importId: string): Promise<void> {
    await this.chunks.delete({ import_id: importId });
  }

  async chunk(importId: string, index: number | 'parts'): Promise<Buffer> {
    const chunk = await this.chunks.findOne({ id: chunkId(importId, index) });
    if (!chunk) throw new Error(`Chunk ${index} of import ${importId} is missing`);
    return chunk.bytes;
  }
}
