import type { Schema } from '@dogear/shared/storage';
import { ACCOUNTS } from './accounts/accounts.store.ts';
import { DELETIONS } from './deletions/deletions.ts';
import { CLIENTS } from './oauth/clients.store.ts';
import { CODES } from './oauth/codes.store.ts';
import { CONSENTS } from './oauth/consents.store.ts';
import { SECRETS } from './secrets/secrets.store.ts';
import { SESSIONS } from './sessions/sessions.store.ts';

export const AUTH_SCHEMA: Schema = {
  owner: 'auth',
  format: 1,
  collections: [ACCOUNTS, DELETIONS, SESSIONS, SECRETS, CLIENTS, CODES, CONSENTS],
};
