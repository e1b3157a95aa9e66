import * as z from 'zod';
import { fitsIn, textSchema, timeSchema } from './fields.ts';
import { LIMITS } from './limits.ts';

export const SCOPES = ['bookmarks:read', 'bookmarks:write', 'profile:read', 'profile:write'] as const;
export type Scope = (typeof SCOPES)[number];

/** The client that tokens from `POST /auth/token` belong to. */
export const FIRST_PARTY_CLIENT_ID = 'dogear';

// No colon, which HTTP Basic could not carry, and nothing invisible, which could imitate another name.
export const usernameSchema = textSchema(LIMITS.username)
  .trim()
  .normalize('NFC')
  .regex(/^[\p{L}\p{M}\p{N}._@+-]+$/u, 'must be made of letters, digits and . _ @ + -');

export const passwordSchema = textSchema(LIMITS.passwordMax).refine(
  (password) => !fitsIn(password, LIMITS.passwordMin - 1),
  `must have at least ${LIMITS.passwordMin} characters`,
);

export const newAccountSchema = z.object(
  { username: usernameSchema, password: passwordSchema, invitation: textSchema(200).optional() },
  'must be a JSON object',
);
export type NewAccount = z.infer<typeof newAccountSchema>;

export const accountSchema = z.object({ account_id: z.string(), username: z.string(), admin: z.boolean() });
export type Account = z.infer<typeof accountSchema>;

export const accountDeletionSchema = z.object(
  { current_password: textSchema(LIMITS.passwordMax) },
  'must be a JSON object',
);
export type AccountDeletion = z.infer<typeof accountDeletionSchema>;

export const accountChangesSchema = accountDeletionSchema.extend({
  username: usernameSchema.optional(),
  password: passwordSchema.optional(),
});
export type AccountChanges = z.infer<typeof accountChangesSchema>;

export const passwordResetSchema = z.object(
  { token: textSchema(200), password: passwordSchema },
  'must be a JSON object',
);
export type PasswordReset = z.infer<typeof passwordResetSchema>;

/** Asks whether a one-time link works. The token goes in a body, so that it reaches no server's log. */
export const linkTokenSchema = z.object({ token: textSchema(200) }, 'must be a JSON object');
export type LinkToken = z.infer<typeof linkTokenSchema>;

export const openInvitationSchema = z.object({ expires_at: timeSchema });
export type OpenInvitation = z.infer<typeof openInvitationSchema>;

export const openResetLinkSchema = z.object({ username: z.string(), expires_at: timeSchema });
export type OpenResetLink = z.infer<typeof openResetLinkSchema>;

/** `GET /auth/signup`: `first` while no account exists. */
export const signupStateSchema = z.object({ signup: z.enum(['first', 'open', 'closed']) });
export type SignupState = z.infer<typeof signupStateSchema>;

export const credentialsSchema = z.object(
  {
    username: textSchema(LIMITS.passwordMax),
    password: textSchema(LIMITS.passwordMax),
    /** Browsers set this: the refresh token then comes as an HttpOnly cookie, and not in the body. */
    cookie: z.boolean('must be true or false').optional(),
  },
  'must be a JSON object',
);
export type Credentials = z.infer<typeof credentialsSchema>;

export const tokensSchema = z.object({
  access_token: z.string(),
  token_type: z.literal('Bearer'),
  expires_in: z.int(),
  refresh_token: z.string().optional(),
  scope: z.string(),
  username: z.string(),
  account_id: z.string(),
});
export type Tokens = z.infer<typeof tokensSchema>;

export const tokenInfoSchema = z.object({ username: z.string(), account_id: z.string(), scope: z.string() });
export type TokenInfo = z.infer<typeof tokenInfoSchema>;
