import * as z from 'zod';
import { textSchema } from './fields.ts';
import { LIMITS } from './limits.ts';

/** A folder is the path of its names from the top; `[]` is no folder. */
export const folderSchema = z
  .array(textSchema(LIMITS.folderName).trim(), 'must be an array of strings')
  .max(LIMITS.folderDepth, `must be at most ${LIMITS.folderDepth} folders deep`)
  .overwrite((names) => names.filter((name) => name !== ''));

/** `count` includes the folders below. */
export const folderCountSchema = z.object({ path: z.array(z.string()), count: z.int() });
export type FolderCount = z.infer<typeof folderCountSchema>;

export const folderMoveSchema = z.object(
  { from: folderSchema.min(1, 'must name a folder'), to: folderSchema },
  'must be a JSON object',
);
export type FolderMove = z.output<typeof folderMoveSchema>;
