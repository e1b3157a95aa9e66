import type { ImportReport, Spared } from '@dogear/shared/contracts';
import { type Changes, type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

/** The optional fields are missing in format 1. */
export interface ImportRecord extends Omit<ImportReport, 'in_trash' | 'also_imported'> {
  profile_id: string;
  in_trash?: number;
  also_imported?: number;
  revive?: boolean;
  append?: boolean;
  /** Whether the imported pages are to be fetched. */
  fetch: boolean;
  /** The library's last commit before the import began. */
  library_seq: number;
  /** How many of the file's findings the counts cover. An interrupted import goes on from here. */
  position: number;
}

export type ImportOutline = Omit<ImportRecord, 'problems'>;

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
const OUTLINES_AT_ONCE = 20;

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

  /** All of a user's imports, without the problems, which are most of their size. */
  async outlines(profileId: string): Promise<ImportOutline[]> {
    const outlines: ImportOutline[] = [];
    for (;;) {
      const filter = { profile_id: profileId, id: { gt: outlines.at(-1)?.id ?? '' } };
      const page = await this.imports.find(filter, { sort: { id: 'asc' }, limit: OUTLINES_AT_ONCE });
      outlines.push(...page.map(({ problems: _problems, ...outline }) => outline));
      if (page.length < OUTLINES_AT_ONCE) return outlines;
    }
  }

  countRunning(profileId: string): Promise<number> {
    return this.imports.count({ profile_id: profileId, status: 'running' });
  }

  /** For the job, which acts for no caller. */
  findForJob(id: string): Promise<ImportRecord | undefined> {
    return this.imports.findOne({ id });
  }

  async markUndone(id: string): Promise<void> {
    await this.imports.update({ id, undone_at: null }, { undone_at: new Date().toISOString() });
  }

  async setSpared(id: string, spared: Spared): Promise<void> {
    await this.imports.update({ id }, { spared });
  }

  /** The links that came back count as created from here on. */
  async markRevived(id: string, count: number): Promise<void> {
    // Two requests at once may each have brought back some.
    for (let record; (record = await this.findForJob(id));) {
      const { created, skipped } = record;
      const counts = { in_trash: 0, created: created + count, skipped: skipped - count };
      if (await this.imports.update({ id, created }, counts)) return;
    }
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
