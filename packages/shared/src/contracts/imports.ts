import * as z from 'zod';
import { countSchema, textSchema, timeSchema } from './fields.ts';

export const importProblemSchema = z.object({
  /** Where in the file, such as `line 12`. */
  place: z.string(),
  message: z.string(),
  url: z.string().optional(),
});
export type ImportProblem = z.infer<typeof importProblemSchema>;

/** What an undo left in the library, by its reason. */
export const sparedSchema = z.object({ edited: z.int(), also_imported: z.int() });
export type Spared = z.infer<typeof sparedSchema>;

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
  /** Of the skipped, those that were left in the trash. */
  in_trash: z.int().default(0),
  /** Of the merged, those that another import had created. */
  also_imported: z.int().default(0),
  /** The first thousand; `problem_count` counts them all. */
  problems: z.array(importProblemSchema),
  problem_count: z.int(),
  created_at: timeSchema,
  /** When what it created was moved to the trash. */
  undone_at: timeSchema.nullable(),
  spared: sparedSchema.optional(),
});
export type ImportReport = z.infer<typeof importReportSchema>;

export const importQuerySchema = z.object({
  name: textSchema(1_000).optional(),
  /** `false` leaves the imported pages unfetched. */
  fetch: z.stringbool().default(true),
  /** `false` leaves in the trash the links that their owner put there. */
  revive: z.stringbool().default(true),
  /** `true` puts a description or note below the one that a bookmark has, instead of leaving it out. */
  append: z.stringbool().default(false),
});
export type ImportQuery = z.infer<typeof importQuerySchema>;

export const importUndoQuerySchema = z.object({
  /** `false` also trashes what was edited since, or is in another import too. */
  spare: z.stringbool().default(true),
});
export type ImportUndoQuery = z.infer<typeof importUndoQuerySchema>;

/** `spared` is there when anything was. */
export const undoneImportSchema = countSchema.extend({ spared: sparedSchema.optional() });
export type UndoneImport = z.infer<typeof undoneImportSchema>;
