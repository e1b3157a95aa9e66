import { DELETIONS, LOGGER, type Logger, Purger, SETTINGS, type Settings, SystemClient } from '@dogear/shared/service';
import { type Collection, Database, type Filter, type StoredRecord } from '@dogear/shared/storage';
import { Inject, Injectable } from '@nestjs/common';
import { TOMBSTONE_JOB } from '../changes/tombstone-expiry.ts';
import { IMPORT_JOB } from '../imports/import-job.ts';
import { IMPORT_CHUNKS, IMPORTS } from '../imports/imports.store.ts';
import { JOBS } from '../jobs/job-runner.ts';
import { LibraryStore } from '../library/library.store.ts';
import { FETCH_JOBS } from '../pages/queue/fetch-jobs.ts';
import { BOOKMARKS_SCHEMA } from '../schema.ts';

/** Every other collection of the schema, today's or a later one, is purged by its `profile_id`. */
const NOT_BY_OWNER = new Set([DELETIONS, JOBS, IMPORTS, IMPORT_CHUNKS].map(({ name }) => name));

/** Few, since a record may be a whole piece of a file. */
const RECORDS_AT_ONCE = 25;
const BOOKMARKS_AT_ONCE = 250;

interface Owned extends StoredRecord {
  profile_id: string;
}

async function deleteSome<T extends StoredRecord>(collection: Collection<T>, filter: Filter<T>): Promise<boolean> {
  const ids = (await collection.find(filter, { limit: RECORDS_AT_ONCE })).map(({ id }) => id);
  if (ids.length > 0) await collection.delete({ ...filter, id: { in: ids } });
  return ids.length > 0;
}

/** Learns from profiles who is gone, and removes all that this service keeps for them. */
@Injectable()
export class LibraryPurger extends Purger {
  private readonly owned: Collection<Owned>[];

  constructor(
    private readonly database: Database,
    @Inject(LOGGER) logger: Logger,
    @Inject(SETTINGS) settings: Settings,
    private readonly library: LibraryStore,
  ) {
    super(database, logger, new SystemClient('bookmarks', 'profiles', settings));
    this.owned = BOOKMARKS_SCHEMA.collections
      .filter(({ name }) => !NOT_BY_OWNER.has(name))
      .map(({ name }) => database.collection<Owned>({ name }));
  }

  protected async purgeSome(profileId: string): Promise<boolean> {
    // Imports first, which stops one that is still adding bookmarks.
    if (await this.purgeAnImport(profileId)) return true;
    const fetchJobs = Object.values(FETCH_JOBS).map((kind) => `${kind}:${profileId}`);
    await this.database.collection(JOBS).delete({ id: { in: fetchJobs } });
    for (const collection of this.owned) if (await deleteSome(collection, { profile_id: profileId })) return true;
    if (await this.library.eraseSome(profileId, BOOKMARKS_AT_ONCE)) return true;
    const jobs = `${TOMBSTONE_JOB}:${profileId}@`;
    return deleteSome(this.database.collection(JOBS), { id: { gt: jobs, lt: `${jobs}~` } });
  }

  /** Its chunks and its job name only the import, so the import goes last. */
  private async purgeAnImport(profileId: string): Promise<boolean> {
    const imports = this.database.collection(IMPORTS);
    const { id } = (await imports.findOne({ profile_id: profileId })) ?? {};
    if (id === undefined) return false;
    if (await deleteSome(this.database.collection(IMPORT_CHUNKS), { import_id: id })) return true;
    await this.database.collection(JOBS).delete({ id: `${IMPORT_JOB}:${id}` });
    await imports.delete({ id });
    return true;
  }
}
