import * as z from 'zod';
import { accountSchema } from './auth.ts';
import { flagSchema, givenTimeSchema, textSchema, timeSchema } from './fields.ts';

export const managedAccountSchema = accountSchema.extend({ disabled: z.boolean(), created_at: timeSchema });
export type ManagedAccount = z.infer<typeof managedAccountSchema>;

export const standingChangesSchema = z
  .object({ admin: flagSchema.optional(), disabled: flagSchema.optional() }, 'must be a JSON object')
  .refine(({ admin, disabled }) => admin !== undefined || disabled !== undefined, 'must have admin or disabled');
export type StandingChanges = z.infer<typeof standingChangesSchema>;

export const newInvitationSchema = z
  .object(
    {
      /** Reminds the admins whom it is for. */
      note: textSchema(200).trim().optional(),
      /** A week from now unless given. */
      expires_at: givenTimeSchema.refine((time) => Date.parse(time) > Date.now(), 'must be in the future').optional(),
    },
    'must be a JSON object',
  )
  .default({});
export type NewInvitation = z.input<typeof newInvitationSchema>;

export const invitationSchema = z.object({
  id: z.string(),
  note: z.string(),
  created_at: timeSchema,
  expires_at: timeSchema,
});
export type Invitation = z.infer<typeof invitationSchema>;

/** Shown once. `url` ends in `#` and the token, so that the token reaches no server's log. */
export const oneTimeLinkSchema = z.object({ token: z.string(), url: z.string(), expires_at: timeSchema });
export type OneTimeLink = z.infer<typeof oneTimeLinkSchema>;

export const issuedInvitationSchema = invitationSchema.extend(oneTimeLinkSchema.shape);
export type IssuedInvitation = z.infer<typeof issuedInvitationSchema>;
