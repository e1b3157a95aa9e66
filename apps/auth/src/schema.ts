import { DELETIONS, HANDOVERS } from '@dogear/shared/service';
import type { Schema } from '@dogear/shared/storage';
import { ACCOUNTS } from './accounts/accounts.store.ts';
import { INVITATIONS } from './invitations/invitations.store.ts';
import { API_TOKENS } from './api-tokens/api-tokens.store.ts';
import { toFormat2 } from './migrations/format-2.ts';
import { CLIENTS } from './oauth/clients.store.ts';
import { CODES } from './oauth/codes.store.ts';
import { CONSENTS } from './oauth/consents.store.ts';
import { SECRETS } from './secrets/secrets.store.ts';
import { SIGNING_KEYS } from './secrets/signing-keys.ts';
import { SESSIONS } from './sessions/sessions.store.ts';
import { ATTEMPTS } from './throttle/attempts.store.ts';

export const AUTH_SCHEMA: Schema = {
  owner: 'auth',
  format: 2,
  migrations: { 2: toFormat2 },
  collections: [
    ACCOUNTS,
    ATTEMPTS,
    INVITATIONS,
    API_TOKENS,
    DELETIONS,
    HANDOVERS,
    SESSIONS,
    SECRETS,
    SIGNING_KEYS,
    CLIENTS,
    CODES,
    CONSENTS,
  ],
};
