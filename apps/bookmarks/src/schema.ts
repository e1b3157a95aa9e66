import { DELETIONS } from '@dogear/shared/service';
import type { Schema } from '@dogear/shared/storage';
import { UNDO_BATCHES, UNDOS } from './bulk/undo.store.ts';
import { IMPORT_CHUNKS, IMPORTS } from './imports/imports.store.ts';
import { IMPORT_MET } from './imports/met-bookmarks.store.ts';
import { JOBS } from './jobs/job-runner.ts';
import { SNAPSHOTS } from './library/summary/snapshots.store.ts';
import { DECLARED_TAGS } from './linkding/tags/tags.service.ts';
import { toFormat2 } from './migrations/to-format-2.ts';
import { EARLIER_COPIES } from './pages/copies/earlier-copies.ts';
import { COPIES } from './pages/copies/stored-copy.ts';
import { ICONS } from './pages/icons/icons.store.ts';
import { SEARCHES } from './searches/searches.service.ts';

/** A user's records carry an indexed `profile_id`, by which `deletions/library-purger.ts` finds them. */
export const BOOKMARKS_SCHEMA: Schema = {
  owner: 'bookmarks',
  format: 2,
  migrations: { 2: toFormat2 },
  collections: [
    DELETIONS,
    DECLARED_TAGS,
    SNAPSHOTS,
    COPIES,
    // After the copies, so that a backup cannot miss one that is replaced meanwhile.
    EARLIER_COPIES,
    ICONS,
    JOBS,
    IMPORTS,
    IMPORT_CHUNKS,
    IMPORT_MET,
    SEARCHES,
    UNDO_BATCHES,
    UNDOS,
  ],
};
