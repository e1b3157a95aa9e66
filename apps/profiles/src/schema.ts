import { DELETIONS, HANDOVERS } from '@dogear/shared/service';
import type { Schema } from '@dogear/shared/storage';
import { PROFILES } from './profiles/profiles.store.ts';

export const PROFILES_SCHEMA: Schema = { owner: 'profiles', format: 1, collections: [PROFILES, DELETIONS, HANDOVERS] };
