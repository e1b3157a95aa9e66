import type { ImportReport } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { JobRunner } from '../jobs/job-runner.ts';
import { shorten } from './check-entry.ts';
import { IMPORT_JOB } from './import-job.ts';
import { type ImportRecord, ImportsStore } from './imports.store.ts';
import type { Upload } from './upload.ts';

const CHUNK_BYTES = 512 * 1024;
const NAME_LENGTH = 255;
/** Longer than any upload may take. */
const UPLOAD_MS = 60 * 60_000;
const ACCEPT_MS = 60_000;

function toReport(record: ImportRecord): ImportReport {
  const { id, name, status, format, progress, total, created, merged, skipped, problems, problem_count } = record;
  const times = { created_at: record.created_at, undone_at: record.undone_at };
  return { id, name, status, format, progress, total, created, merged, skipped, problems, problem_count, ...times };
}

/** Gives at least one chunk, even of an empty file. */
async function* inChunks(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of bytes) {
    if (size >= CHUNK_BYTES) {
      yield Buffer.concat(pieces);
      [pieces, size] = [[], 0];
    }
    pieces.push(piece);
    size += piece.length;
  }
  yield Buffer.concat(pieces);
}

async function formatOf(head: Buffer): Promise<string> {
  const { recognise } = await import('./formats/index.ts');
  const result = await recognise(head);
  if ('refusal' in result) throw new Problem(422, 'not_a_bookmark_file', result.refusal);
  return result.format.name;
}

@Injectable()
export class ImportsService {
  constructor(
    private readonly store: ImportsStore,
    private readonly jobs: JobRunner,
  ) {}

  /** Once this returns, the import will finish whatever happens to this process. */
  async start(profileId: string, { name = '', bytes }: Upload): Promise<ImportReport> {
    const id = await this.store.nextId();
    const file = await this.keepFile(id, bytes);
    const record: ImportRecord = {
      id,
      profile_id: profileId,
      name: shorten(name, NAME_LENGTH),
      status: 'running',
      ...file,
      position: 0,
      progress: 0,
      total: 0,
      created: 0,
      merged: 0,
      skipped: 0,
      problems: [],
      problem_count: 0,
      created_at: new Date().toISOString(),
      undone_at: null,
    };
    // The job comes first, so that no crash can leave a running import without one.
    await this.jobs.schedule(IMPORT_JOB, id, ACCEPT_MS);
    await this.store.insert(record);
    await this.jobs.schedule(IMPORT_JOB, id);
    return toReport(record);
  }

  async get(profileId: string, id: string): Promise<ImportReport> {
    const record = await this.store.find(profileId, id);
    if (!record) throw new Problem(404, 'import_not_found', 'You have no import with this id.');
    return toReport(record);
  }

  async list(profileId: string): Promise<ImportReport[]> {
    return (await this.store.list(profileId)).map(toReport);
  }

  private async keepFile(
    id: string,
    bytes: Upload['bytes'],
  ): Promise<Pick<ImportRecord, 'format' | 'size' | 'chunks'>> {
    const file = { format: '', size: 0, chunks: 0 };
    try {
      for await (const chunk of inChunks(bytes)) {
        if (file.chunks === 0) {
          file.format = await formatOf(chunk);
          // If the process dies during the upload, the job finds no import and clears the chunks away.
          await this.jobs.schedule(IMPORT_JOB, id, UPLOAD_MS);
        }
        await this.store.addChunk(id, file.chunks++, chunk);
        file.size += chunk.length;
      }
      return file;
    } catch (error) {
      if (file.chunks > 0) await this.jobs.schedule(IMPORT_JOB, id);
      throw error;
    }
  }
}
