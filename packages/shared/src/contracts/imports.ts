import * as z from 'zod';
import { timeSchema } from './fields.ts';

export const importProblemSchema = z.object({
  /** Where in the file, such as `line 12`. */
  place: z.string(),
  message: z.string(),
  url: z.string().optional(),
});
export type ImportProblem = z.infer<typeof importProblemSchema>;

export const importReportSchema = z.object({
  id: z.string(),
  status: z.enum(['running', 'done', 'failed']),
  format: z.string(),
  /** How much of the file has been read, from 0 to 1. */
  progress: z.number(),
  total: z.int(),
  created: z.int(),
  merged: z.int(),
  skipped: z.int(),
  problems: z.array(importProblemSchema),
  created_at: timeSchema,
});
export type ImportReport = z.infer<typeof importReportSchema>;
