import type { Schema } from '@dogear/shared/storage';
import { UNDO_BATCHES, UNDOS } from './bulk/undo.store.ts';
import { IMPORT_CHUNKS, IMPORTS } from './imports/imports.store.ts';
import { JOBS } from './jobs/job-runner.ts';
import { SNAPSHOTS } from './library/summary/snapshots.store.ts';
import { SEARCHES } from './searches/searches.service.ts';

export const BOOKMARKS_SCHEMA: Schema = {
  owner: 'bookmarks',
  format: 1,
  collections: [SNAPSHOTS, JOBS, IMPORTS, IMPORT_CHUNKS, SEARCHES, UNDO_BATCHES, UNDOS],
};
