import { type ImportQuery, type ImportReport, importReportSchema, type UndoneImport } from '@dogear/shared/contracts';
import { Problem, SETTINGS, type Settings, tooManyAtOnce, userShareOf } from '@dogear/shared/service';
import { Inject, Injectable } from '@nestjs/common';
import { JobRunner } from '../jobs/job-runner.ts';
import { LibraryStore } from '../library/library.store.ts';
import { shorten } from './check-entry.ts';
import { IMPORT_JOB } from './import-job.ts';
import { ImportRevival } from './import-revival.ts';
import { ImportUndo } from './import-undo.ts';
import { type ImportRecord, ImportsStore, LISTED_PROBLEMS } from './imports.store.ts';
import type { Intake } from './intake.ts';
import type { Upload } from './upload.ts';

const NAME_LENGTH = 255;
/** Longer than any upload may take. */
const UPLOAD_MS = 60 * 60_000;
const ACCEPT_MS = 60_000;

function toReport(record: ImportRecord): ImportReport {
  // An undone import saves nothing more, though its job may not have noticed yet.
  const isStopped = record.status === 'running' && record.undone_at !== null;
  return importReportSchema.parse({ ...record, status: isStopped ? 'done' : record.status });
}

@Injectable()
export class ImportsService {
  constructor(
    private readonly store: ImportsStore,
    private readonly jobs: JobRunner,
    private readonly library: LibraryStore,
    private readonly undoing: ImportUndo,
    private readonly revival: ImportRevival,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /** Once this returns, the import will finish whatever happens to this process. */
  async start(
    profileId: string,
    { name = '', bytes }: Upload,
    { fetch, revive, append }: ImportQuery,
  ): Promise<ImportReport> {
    // An import outlasts its upload, and its file takes room until it has ended.
    const limit = userShareOf(this.settings.limits.atOnce.imports);
    if ((await this.store.countRunning(profileId)) >= limit) throw tooManyAtOnce('imports', limit);
    const id = await this.store.nextId();
    const { format, problems } = await this.keepFile(id, bytes);
    const record: ImportRecord = {
      id,
      profile_id: profileId,
      name: shorten(name, NAME_LENGTH),
      status: 'running',
      format,
      fetch,
      revive,
      append,
      library_seq: await this.library.head(profileId),
      position: 0,
      progress: 0,
      total: 0,
      created: 0,
      merged: 0,
      skipped: 0,
      in_trash: 0,
      also_imported: 0,
      problems: problems.slice(0, LISTED_PROBLEMS),
      problem_count: problems.length,
      created_at: new Date().toISOString(),
      undone_at: null,
    };
    // The job comes first, so that no crash can leave a running import without one.
    await this.jobs.schedule(IMPORT_JOB, id, ACCEPT_MS);
    await this.store.insert(record);
    await this.jobs.schedule(IMPORT_JOB, id, 0, profileId);
    return toReport(record);
  }

  async get(profileId: string, id: string): Promise<ImportReport> {
    return toReport(await this.find(profileId, id));
  }

  async undo(profileId: string, id: string, spare: boolean): Promise<UndoneImport> {
    return this.undoing.undo(await this.find(profileId, id), spare);
  }

  async revive(profileId: string, id: string): Promise<number> {
    return this.revival.revive(await this.find(profileId, id));
  }

  async list(profileId: string): Promise<ImportReport[]> {
    return (await this.store.list(profileId)).map(toReport);
  }

  private async find(profileId: string, id: string): Promise<ImportRecord> {
    const record = await this.store.find(profileId, id);
    if (!record) throw new Problem(404, 'import_not_found', 'You have no import with this id.');
    return record;
  }

  private async keepFile(id: string, bytes: Upload['bytes']): Promise<Intake> {
    const { takeIn } = await import('./intake.ts');
    let chunks = 0;
    try {
      const intake = await takeIn(bytes, async (chunk) => {
        // If the process dies during the upload, the job finds no import and clears the chunks away.
        if (chunks === 0) await this.jobs.schedule(IMPORT_JOB, id, UPLOAD_MS);
        await this.store.addChunk(id, chunks, chunk);
        return chunks++;
      });
      await this.store.setParts(id, intake.parts);
      return intake;
    } catch (error) {
      if (chunks > 0) await this.jobs.schedule(IMPORT_JOB, id);
      throw error;
    }
  }
}
