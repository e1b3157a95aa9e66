import * as z from 'zod';
import { textSchema } from './fields.ts';
import { LIMITS } from './limits.ts';

/** A folder is the path of its names from the top; `[]` is no folder. */
export const folderSchema = z
  .array(textSchema(LIMITS.folderName).trim(), 'must be an array of strings')
  .max(LIMITS.folderDepth, `must be at most ${LIMITS.folderDepth} folders deep`)
  .overwrite((names) => names.filter((name) => name !== ''));
