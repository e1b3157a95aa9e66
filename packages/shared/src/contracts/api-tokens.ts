import * as z from 'zod';
import { SCOPES } from './auth.ts';
import { givenTimeSchema, textSchema, timeSchema } from './fields.ts';

/** Lets people and secret scanners recognise a token. */
export const API_TOKEN_PREFIX = 'dogear_';
export const MAX_API_TOKENS = 200;

const KNOWN_SCOPES: readonly string[] = SCOPES;

const scopeListSchema = textSchema(200)
  .transform((text) => text.trim().split(/ +/))
  .refine(
    (names) => names.every((name) => KNOWN_SCOPES.includes(name)),
    `must be one or more of ${SCOPES.join(', ')}, separated by spaces`,
  )
  .transform((names) => SCOPES.filter((scope) => names.includes(scope)).join(' '));

export const newApiTokenSchema = z.object(
  {
    name: textSchema(200).trim().min(1, 'must not be empty'),
    scope: scopeListSchema,
    expires_at: givenTimeSchema.refine((time) => Date.parse(time) > Date.now(), 'must be in the future').nullish(),
  },
  'must be a JSON object',
);
export type NewApiToken = z.output<typeof newApiTokenSchema>;

export const apiTokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  scope: z.string(),
  created_at: timeSchema,
  expires_at: timeSchema.nullable(),
  /** Exact to a minute. */
  last_used_at: timeSchema.nullable(),
});
export type ApiToken = z.infer<typeof apiTokenSchema>;

/** Only the answer that creates a token holds it. */
export const createdApiTokenSchema = apiTokenSchema.extend({ token: z.string() });
export type CreatedApiToken = z.infer<typeof createdApiTokenSchema>;
