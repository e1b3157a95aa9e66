import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type JobHandler, JobRunner } from '../jobs/job-runner.ts';
import { Library } from '../library/library.ts';
import { ImportUndo } from './import-undo.ts';
import { type ArticleLink, ImportedCopies } from './imported-copies.ts';
import { type ImportRecord, ImportsStore, LISTED_PROBLEMS } from './imports.store.ts';
import { MetBookmarks } from './met-bookmarks.store.ts';
import { emptyPortion, joinPortions, type Link, type Portion } from './portion.ts';
import type { ReadChunk } from './read-part.ts';
import { readFile } from './reader.ts';
import { type Saved, saveLink } from './save-link.ts';

export const IMPORT_JOB = 'import';

/** It bounds a batch's memory when links are long, or bring articles. */
const BATCH_BYTES = 2 * 1024 * 1024;

/** Reads an uploaded file into its owner's library, recording after each batch how far it has come. */
@Injectable()
export class ImportJob implements JobHandler, OnModuleInit {
  constructor(
    private readonly store: ImportsStore,
    private readonly library: Library,
    private readonly jobs: JobRunner,
    private readonly undoing: ImportUndo,
    private readonly copies: ImportedCopies,
    private readonly met: MetBookmarks,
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
    const { id, profile_id, fetch, position } = resumed;
    const order = { importId: id, parts: await this.store.parts(id), fetch, position };
    const inTrash = await this.met.read(resumed, 'inTrash');
    let record = resumed;
    let batch = emptyPortion();
    for await (const portion of readFile(order, this.chunksOf(id), signal)) {
      signal.throwIfAborted();
      batch = joinPortions(batch, portion);
      if (batch.findings < this.library.batchSize(profile_id) && batch.bytes < BATCH_BYTES) continue;
      record = await this.saveBatch(record, batch, inTrash, signal);
      if (record.undone_at) return record;
      batch = emptyPortion();
    }
    return this.saveBatch(record, batch, inTrash, signal);
  }

  private chunksOf(id: string): ReadChunk {
    return (index) => this.store.chunk(id, index);
  }

  /** `inTrash` holds the ids that the import has left in the trash so far, and gains those of this batch. */
  private async saveBatch(
    record: ImportRecord,
    batch: Portion,
    inTrash: Set<number>,
    signal: AbortSignal,
  ): Promise<ImportRecord> {
    const { links, problems, findings, skipped, progress } = batch;
    const ids: Record<Saved['outcome'], number[]> = { created: [], merged: [], alsoImported: [], inTrash: [] };
    const withArticles: (Pick<Link, 'where'> & ArticleLink)[] = [];
    let saved = 0;
    while (saved < links.length) {
      const results = await this.saveSome(record, links.slice(saved));
      if (results.length === 0) break;
      for (const { id, outcome, faults = [] } of results) {
        const link = links[saved++];
        // A file may hold a link twice, and only one bookmark can come back.
        ids[outcome === 'inTrash' && inTrash.has(id) ? 'merged' : outcome].push(id);
        if (outcome === 'inTrash') inTrash.add(id);
        if (link) for (const message of faults) problems.push({ ...link.where, message });
        if (link?.article?.html || link?.article?.part) {
          const { url, origin } = link.entry.record;
          withArticles.push({ url, origin, article: link.article, where: link.where });
        }
      }
    }
    await this.met.put(record, ids);
    const lost = await this.copies.keep(record, withArticles, this.chunksOf(record.id), signal);
    for (const [{ where }, message] of lost) problems.push({ ...where, message });

    const hasNewProblems = problems.length > 0 && record.problems.length < LISTED_PROBLEMS;
    const advanced = await this.store.advance(record, {
      created: record.created + ids.created.length,
      merged: record.merged + ids.merged.length + ids.alsoImported.length,
      skipped: record.skipped + skipped + ids.inTrash.length,
      in_trash: inTrash.size,
      also_imported: (record.also_imported ?? 0) + ids.alsoImported.length,
      total: record.total + skipped + saved,
      position: record.position + findings,
      progress,
      problem_count: record.problem_count + problems.length,
      ...(hasNewProblems && { problems: [...record.problems, ...problems].slice(0, LISTED_PROBLEMS) }),
    });
    if (!advanced) throw new Error(`Import ${record.id} has been taken over by another instance`);
    return advanced;
  }

  /** Saves as many of the links as fit in one commit, or none if the import has been undone or purged. */
  private async saveSome({ id, profile_id }: ImportRecord, links: readonly Link[]): Promise<Saved[]> {
    await this.library.giveWay(profile_id);
    return this.library.write(profile_id, async (draft) => {
      const record = await this.store.findForJob(id);
      if (!record || record.undone_at) return [];
      await draft.preloadHashes(links.map(({ entry }) => entry.url_hash));
      const results: Saved[] = [];
      for (const link of links) {
        results.push(await saveLink(draft, link, record));
        if (draft.isFull) break;
      }
      return results;
    });
  }
}
