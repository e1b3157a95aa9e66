import * as z from 'zod';
import { textSchema } from './fields.ts';

export const MAX_PREFERENCES = 100;
const nameSchema = textSchema(200).trim();
const preferenceSchema = z.union(
  [textSchema(2_000), z.number(), z.boolean(), z.null()],
  'must be a string, a number, true, false or null',
);

export const publicProfileSchema = z.object({ profile_id: z.string(), username: z.string(), full_name: z.string() });
export type PublicProfile = z.infer<typeof publicProfileSchema>;

export const profileSchema = publicProfileSchema.extend({
  first_name: z.string(),
  last_name: z.string(),
  email: z.string(),
  preferences: z.record(z.string(), preferenceSchema),
});
export type Profile = z.infer<typeof profileSchema>;

export const profileChangesSchema = z
  .object(
    {
      first_name: nameSchema,
      last_name: nameSchema,
      email: textSchema(254)
        .trim()
        .regex(/^$|^[^\s@]+@[^\s@]+$/, 'must be an email address, or empty'),
      /** Merged into what is stored; null removes a preference. */
      preferences: z
        .record(textSchema(100), preferenceSchema, 'must be an object')
        .refine((all) => Object.keys(all).length <= MAX_PREFERENCES, `must have at most ${MAX_PREFERENCES} entries`),
    },
    'must be a JSON object',
  )
  .partial();
export type ProfileChanges = z.infer<typeof profileChangesSchema>;

/** `GET /profiles/caller`: whose token this is, whatever its scope. Bookmarks asks this for each lease. */
export const callerSchema = z.object({ profile_id: z.string(), username: z.string(), scope: z.string() });
export type Caller = z.infer<typeof callerSchema>;

/** Auth's `GET /internal/token`, which profiles asks about a system token. */
export const activeTokenSchema = z.object({ active: z.literal(true) });

/** `GET /internal/standing/{id}` of auth and of profiles: a user is active unless disabled or deleted. */
export const ownerStandingSchema = z.object({ active: z.boolean() });
export type OwnerStanding = z.infer<typeof ownerStandingSchema>;
