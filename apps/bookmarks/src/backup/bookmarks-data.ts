import { createLogger, DELETIONS, type Logger, type Settings } from '@dogear/shared/service';
import {
  type BackupEntry,
  type Database,
  fromPortable,
  openDatabase,
  type PortableRecord,
  type Purpose,
  ServiceData,
} from '@dogear/shared/storage';
import { IMPORT_JOB } from '../imports/import-job.ts';
import { IMPORT_CHUNKS, IMPORTS } from '../imports/imports.store.ts';
import { JobRunner, JOBS } from '../jobs/job-runner.ts';
import { IdPool } from '../library/id-pool.ts';
import type { LibraryStore } from '../library/library.store.ts';
import { Library } from '../library/library.ts';
import { openLibraryStore } from '../library/open-library.store.ts';
import { SNAPSHOTS, SnapshotsStore } from '../library/summary/snapshots.store.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { Copies } from '../pages/copies/copies.ts';
import { EARLIER_COPIES, type EarlierCopy } from '../pages/copies/earlier-copies.ts';
import { COPIES, type StoredCopy } from '../pages/copies/stored-copy.ts';
import { BOOKMARKS_SCHEMA } from '../schema.ts';
import { PAUSED, SEARCHES, type SearchRecord } from '../searches/searches.service.ts';
import { restoreLibraries } from './restore-library.ts';
import { type LibraryEntry, walkLibrary } from './walk-library.ts';

const LIBRARY = 'library';

/** An import that is found running then has its whole file, and claims no bookmark that the backup lacks. */
const BEFORE_LIBRARIES = [JOBS, IMPORT_CHUNKS, IMPORTS];
const DERIVED = [SNAPSHOTS];
const PLACED = new Set([...BEFORE_LIBRARIES, ...DERIVED, DELETIONS].map(({ name }) => name));
/** A copy is written before its bookmark names it, so it is read after. Deletions are read as late as can be. */
const AFTER_LIBRARIES = [...BOOKMARKS_SCHEMA.collections.filter(({ name }) => !PLACED.has(name)), DELETIONS];

/** Its query may be newer than the bookmarks in the backup, and then excludes a tag by a name that they do not have. */
const pausedIfChangedSince = (time: number, search: SearchRecord): SearchRecord =>
  search.share_key && search.changed_at >= time ? { ...search, paused: PAUSED } : search;

/** Made by hand, since Nest would also start the jobs. */
class BookmarksData extends ServiceData {
  private readonly summaries: Summaries;
  private readonly library: Library;
  private readonly copies: Copies;
  private readonly jobs: JobRunner;

  constructor(
    database: Database,
    private readonly store: LibraryStore,
    logger: Logger,
  ) {
    super(database, BOOKMARKS_SCHEMA);
    this.summaries = new Summaries(store, new SnapshotsStore(database), logger);
    this.library = new Library(store, this.summaries, new IdPool(database));
    this.copies = new Copies(database, store);
    this.jobs = new JobRunner(database, logger);
  }

  async holdsData(): Promise<boolean> {
    return (await this.store.owners()).length > 0;
  }

  override async restore(kind: string, values: readonly object[]): Promise<void> {
    if (kind === LIBRARY) return restoreLibraries(this.library, values as LibraryEntry[]);
    if (kind !== COPIES.name && kind !== EARLIER_COPIES.name) return super.restore(kind, values);
    for (const value of values) {
      const copy = fromPortable(value as PortableRecord);
      await (kind === COPIES.name
        ? this.copies.putBack(copy as StoredCopy)
        : this.copies.putBackEarlier(copy as EarlierCopy));
    }
  }

  override async settle(format: number): Promise<string[]> {
    await this.summaries.onApplicationShutdown();
    const notes = await super.settle(format);
    const imports = this.database.collection(IMPORTS);
    // Commits are numbered anew.
    await imports.updateAll({}, { library_seq: 0 });
    for (const { id } of await imports.find({ status: 'running' })) await this.jobs.schedule(IMPORT_JOB, id);
    return notes;
  }

  protected override async *contents(): AsyncGenerator<BackupEntry> {
    const began = Date.now();
    yield* this.entriesOf(BEFORE_LIBRARIES);
    for (const profileId of await this.store.owners()) {
      for await (const entry of walkLibrary(this.store, profileId)) yield [LIBRARY, entry];
    }
    for await (const [kind, value] of this.entriesOf(AFTER_LIBRARIES)) {
      yield [kind, kind === SEARCHES.name ? pausedIfChangedSince(began, value as SearchRecord) : value];
    }
  }
}

export async function openBookmarksData(settings: Settings, purpose: Purpose): Promise<ServiceData> {
  const database = await openDatabase(settings, BOOKMARKS_SCHEMA, purpose);
  return new BookmarksData(database, await openLibraryStore(database), createLogger(settings, 'bookmarks'));
}
