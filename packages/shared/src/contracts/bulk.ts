import * as z from 'zod';
import { bookmarkChangesSchema } from './bookmarks.ts';
import { countSchema, flagSchema, idSchema, timeSchema } from './fields.ts';
import { searchTextSchema } from './search/parse-query.ts';
import { tagsSchema } from './tags.ts';

// Strict, since a misspelt field would otherwise pass for an edit that changed nothing.
const settableSchema = z.strictObject(bookmarkChangesSchema.omit({ url: true }).shape);

export const bulkEditSchema = z
  .strictObject({
    q: searchTextSchema.optional(),
    ids: z.array(idSchema, 'must be an array of ids').optional(),
    add_tags: tagsSchema.optional(),
    remove_tags: tagsSchema.optional(),
    set: settableSchema.optional(),
    /** `false` restores. */
    trash: flagSchema.optional(),
  })
  .refine(
    ({ q, ids }) => (q === undefined) !== (ids === undefined),
    'must have either q or ids; an empty q means everything',
  );
export type BulkEdit = z.output<typeof bulkEditSchema>;

/** `count` is how many bookmarks changed. */
export const undoableSchema = countSchema.extend({ undo_id: z.string() });
export type Undoable = z.infer<typeof undoableSchema>;

/** An entry of `GET /bookmarks/undo`. Not `finished` while it runs, and for ever if it was cut short. */
export const undoableActionSchema = z.object({
  undo_id: z.string(),
  action: z.enum(['bulk_edit', 'tag_rename', 'tag_delete', 'folder_move']),
  created_at: timeSchema,
  finished: z.boolean(),
});
export type UndoableAction = z.infer<typeof undoableActionSchema>;
