import * as z from 'zod';
import { timeSchema } from './fields.ts';

/** `GET /auth/sessions`: a sign-in with the password. What apps hold is listed under `GET /auth/apps`. */
export const sessionSchema = z.object({
  id: z.string(),
  /** Whether this is the session that asked. */
  current: z.boolean(),
  user_agent: z.string().nullable(),
  address: z.string().nullable(),
  created_at: timeSchema,
  /** The last refresh, which a session in use makes about every 15 minutes. */
  last_used_at: timeSchema,
});
export type SessionInfo = z.infer<typeof sessionSchema>;

/** `POST /auth/admin/signing-keys`: the new key signs from `active_at`, by when every instance knows it. */
export const signingKeySchema = z.object({ id: z.string(), active_at: timeSchema });
export type SigningKey = z.infer<typeof signingKeySchema>;
