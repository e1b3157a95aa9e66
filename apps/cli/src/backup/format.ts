import * as z from 'zod';

/** Of the file itself, as docs/backup.md describes it. Each service's data has a format of its own. */
export const FILE_VERSION = 1;

/** All that a later version must keep, so that this one can tell it from damage. */
export const signatureSchema = z.object({ dogear_backup: z.int().min(1) });

export const headerSchema = signatureSchema.extend({
  created_at: z.iso.datetime(),
  dogear: z.string(),
  formats: z.record(z.string(), z.int().min(1)),
});
export type Header = z.infer<typeof headerSchema>;

export type Line = [service: string, kind: string, value: object];
