import type { ImportProblem } from '@dogear/shared/contracts';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { letOthersIn } from '../bulk/batches.ts';
import { type JobHandler, JobRunner } from '../jobs/job-runner.ts';
import { Library } from '../library/library.ts';
import { checkEntry, type ImportedFields, shorten } from './check-entry.ts';
import type { Article, Finding } from './formats/format.ts';
import { ImportUndo } from './import-undo.ts';
import { type ArticleLink, ImportedCopies } from './imported-copies.ts';
import { type ImportRecord, ImportsStore, LISTED_PROBLEMS } from './imports.store.ts';
import { type Saved, saveLink } from './save-link.ts';

export const IMPORT_JOB = 'import';

/** A batch holds up other requests for as long as it takes to save, so it is short. */
const BATCH_FINDINGS = 200;
const BATCH_BYTES = 1024 * 1024;
const SHOWN_URL_LENGTH = 200;

interface Link {
  /** The number of its finding in the file. */
  position: number;
  fields: ImportedFields;
  article: Article | undefined;
  where: Omit<ImportProblem, 'message'>;
}

function checkBatch(
  findings: Finding[],
  firstPosition: number,
): { links: Link[]; problems: ImportProblem[]; total: number } {
  const batch = { links: [] as Link[], problems: [] as ImportProblem[], total: 0 };
  for (const [index, finding] of findings.entries()) {
    if ('problem' in finding) {
      batch.problems.push(finding.problem);
      continue;
    }
    const { fields, faults } = checkEntry(finding.entry);
    const where = { place: finding.entry.place, url: shorten(finding.entry.url, SHOWN_URL_LENGTH) };
    batch.total++;
    batch.problems.push(...faults.map((message) => ({ ...where, message })));
    if (fields) batch.links.push({ position: firstPosition + index, fields, article: finding.entry.article, where });
  }
  return batch;
}

/** Reads an uploaded file into its owner's library, recording after each batch how far it has come. */
@Injectable()
export class ImportJob implements JobHandler, OnModuleInit {
  constructor(
    private readonly store: ImportsStore,
    private readonly library: Library,
    private readonly jobs: JobRunner,
    private readonly undoing: ImportUndo,
    private readonly copies: ImportedCopies,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(IMPORT_JOB, this);
  }

  async run(id: string, signal: AbortSignal): Promise<void> {
    const resumed = await this.store.findForJob(id);
    if (resumed?.status === 'running') {
      const record = resumed.undone_at ? resumed : await this.saveAll(resumed, signal);
      if (record.undone_at) await this.undoing.checkLater(id);
      await this.store.advance(record, { status: 'done' });
    }
    await this.store.deleteFile(id);
  }

  async giveUp(id: string): Promise<void> {
    const record = await this.store.findForJob(id);
    if (record?.status === 'running') {
      const message =
        "The import kept failing and was stopped; Dogear's log has the cause. What is counted here is saved.";
      await this.store.advance(record, {
        status: 'failed',
        problems: [{ place: 'whole file', message }, ...record.problems].slice(0, LISTED_PROBLEMS),
        problem_count: record.problem_count + 1,
      });
    }
    await this.store.deleteFile(id);
  }

  private async saveAll(resumed: ImportRecord, signal: AbortSignal): Promise<ImportRecord> {
    const { readParts } = await import('./read-parts.ts');
    const parts = await this.store.parts(resumed.id);
    const reading = { progress: 0, bytes: 0 };
    let record = resumed;
    let position = 0;
    let savedBytes = 0;
    const batch: Finding[] = [];
    for await (const finding of readParts(parts, (part) => this.store.readPart(resumed.id, part), reading, signal)) {
      if (position++ < resumed.position) continue;
      batch.push(finding);
      if (batch.length < BATCH_FINDINGS && reading.bytes - savedBytes < BATCH_BYTES) continue;
      record = await this.saveBatch(record, batch.splice(0), reading.progress, signal);
      if (record.undone_at) return record;
      savedBytes = reading.bytes;
    }
    return this.saveBatch(record, batch, 1, signal);
  }

  private async saveBatch(
    record: ImportRecord,
    findings: Finding[],
    progress: number,
    signal: AbortSignal,
  ): Promise<ImportRecord> {
    const { links, problems, total } = checkBatch(findings, record.position);
    const counts = { created: record.created, merged: record.merged, skipped: record.skipped + total - links.length };
    const withArticles: (Pick<Link, 'where'> & ArticleLink)[] = [];
    while (links.length > 0) {
      const results = await this.saveSome(record, links);
      if (results.length === 0) break;
      for (const { outcome, fault } of results) {
        const link = links.shift();
        counts[outcome]++;
        if (link && fault) problems.push({ ...link.where, message: fault });
        if (link?.article?.html || link?.article?.read) {
          withArticles.push({ url: link.fields.url, article: link.article, where: link.where });
        }
      }
    }
    for (const [{ where }, message] of await this.copies.keep(record.profile_id, withArticles, signal)) {
      problems.push({ ...where, message });
    }

    const hasNewProblems = problems.length > 0 && record.problems.length < LISTED_PROBLEMS;
    const advanced = await this.store.advance(record, {
      ...counts,
      total: record.total + total - links.length,
      position: record.position + findings.length,
      progress,
      problem_count: record.problem_count + problems.length,
      ...(hasNewProblems && { problems: [...record.problems, ...problems].slice(0, LISTED_PROBLEMS) }),
    });
    if (!advanced) throw new Error(`Import ${record.id} has been taken over by another instance`);
    return advanced;
  }

  /** Saves as many of the links as fit in one commit, or none if the import has been undone or purged. */
  private async saveSome({ id, profile_id }: ImportRecord, links: readonly Link[]): Promise<Saved[]> {
    // Checking a batch and saving it each take a while, and SQLite never gives way by itself.
    await letOthersIn();
    return this.library.write(profile_id, async (draft) => {
      const record = await this.store.findForJob(id);
      if (!record || record.undone_at) return [];
      await draft.preloadUrls(links.map(({ fields }) => fields.url));
      const results: Saved[] = [];
      for (const { fields, position } of links) {
        results.push(await saveLink(draft, fields, { import_id: id, entry: position }, record.fetch));
        if (draft.isFull) break;
      }
      return results;
    });
  }
}
