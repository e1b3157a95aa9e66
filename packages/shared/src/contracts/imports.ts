import * as z from 'zod';
import { textSchema, timeSchema } from './fields.ts';

export const importProblemSchema = z.object({
  /** Where in the file, such as `line 12`. */
  place: z.string(),
  message: z.string(),
  url: z.string().optional(),
});
export type ImportProblem = z.infer<typeof importProblemSchema>;

export const importReportSchema = z.object({
  id: z.string(),
  /** The file's name, if it came with one. */
  name: z.string(),
  status: z.enum(['running', 'done', 'failed']),
  format: z.string(),
  /** How much of the file has been read, from 0 to 1. */
  progress: z.number(),
  total: z.int(),
  created: z.int(),
  merged: z.int(),
  skipped: z.int(),
  /** The first thousand; `problem_count` counts them all. */
  problems: z.array(importProblemSchema),
  problem_count: z.int(),
  created_at: timeSchema,
  /** When what it created was moved to the trash. */
  undone_at: timeSchema.nullable(),
});
export type ImportReport = z.infer<typeof importReportSchema>;

export const importQuerySchema = z.object({
  name: textSchema(1_000).optional(),
  /** `false` leaves the imported pages unfetched. */
  fetch: z.stringbool().default(true),
});
export type ImportQuery = z.infer<typeof importQuerySchema>;
