import * as z from 'zod';
import { SCOPES } from './auth.ts';
import { flagSchema, textSchema, timeSchema } from './fields.ts';

/** `GET /auth/apps`: an app that the user has allowed. The app chose its name and addresses itself. */
export const allowedAppSchema = z.object({
  client_id: z.string(),
  client_name: z.string(),
  client_uri: z.string().nullable(),
  scope: z.string(),
  created_at: timeSchema,
  last_used_at: timeSchema.nullable(),
});
export type AllowedApp = z.infer<typeof allowedAppSchema>;

/** `GET /auth/consent`: `request` is the query string of an authorization request. */
export const consentQuerySchema = z.object({ request: textSchema(16_384) }, 'must be a JSON object');
export type ConsentQuery = z.infer<typeof consentQuerySchema>;

export const consentRequestSchema = z.object({
  client_name: z.string(),
  client_uri: z.string().nullable(),
  redirect_uri: z.string(),
  scopes: z.array(z.enum(SCOPES)),
  /** Set if the request is wrong, with the address that tells the app so. */
  refusal: z.object({ reason: z.string(), redirect_to: z.string() }).nullable(),
});
export type ConsentRequest = z.infer<typeof consentRequestSchema>;

/** `POST /auth/consent` */
export const consentDecisionSchema = consentQuerySchema.extend({ allow: flagSchema });
export type ConsentDecision = z.infer<typeof consentDecisionSchema>;

export const consentOutcomeSchema = z.object({ redirect_to: z.string() });
export type ConsentOutcome = z.infer<typeof consentOutcomeSchema>;
