import type { Schema } from '@dogear/shared/storage';
import { SNAPSHOTS } from './library/summary/snapshots.store.ts';

export const BOOKMARKS_SCHEMA: Schema = { owner: 'bookmarks', format: 1, collections: [SNAPSHOTS] };
