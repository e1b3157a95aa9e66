import * as z from 'zod';
import { bookmarkChangesSchema } from './bookmarks.ts';
import { countSchema, flagSchema, timeSchema } from './fields.ts';
import { searchTextSchema } from './search/parse-query.ts';
import { chosenFields } from './selections.ts';
import { tagsSchema } from './tags.ts';

// Strict, since a misspelt field would otherwise pass for an edit that changed nothing.
const settableSchema = z.strictObject(bookmarkChangesSchema.omit({ url: true }).shape);

export const bulkEditSchema = z
  .strictObject({
    q: searchTextSchema.optional(),
    ...chosenFields,
    add_tags: tagsSchema.optional(),
    remove_tags: tagsSchema.optional(),
    set: settableSchema.optional(),
    /** `false` restores. */
    trash: flagSchema.optional(),
  })
  .refine(
    ({ q, ids, selection }) => [q, ids, selection].filter((given) => given !== undefined).length === 1,
    'must have either q or ids, or else a selection; an empty q means everything',
  );
export type BulkEdit = z.output<typeof bulkEditSchema>;

/** `count` is how many bookmarks changed. */
export const outcomeSchema = countSchema.extend({
  /** The names of the shared searches that were paused, because more would have become public. Missing if none. */
  paused_shares: z.array(z.string()).optional(),
});
export type Outcome = z.infer<typeof outcomeSchema>;

export const undoableSchema = outcomeSchema.extend({ undo_id: z.string() });
export type Undoable = z.infer<typeof undoableSchema>;

/** Enough to describe an action to a person. Long names and lists are cut short. */
export const actionDetailsSchema = z.object({
  /** The tag or folder that was renamed, moved or deleted, and its new name. A folder's names are joined by ` / `. */
  from: z.string().optional(),
  to: z.string().optional(),
  /** The fields that a bulk edit set, as text where they are text or lists. */
  set: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])).optional(),
  add_tags: z.array(z.string()).optional(),
  remove_tags: z.array(z.string()).optional(),
  trash: z.boolean().optional(),
  /** The title, or else the address, if only one bookmark changed. */
  title: z.string().optional(),
});
export type ActionDetails = z.infer<typeof actionDetailsSchema>;

/** An entry of `GET /bookmarks/undo`. Not `finished` while it runs, and for ever if it was cut short. */
export const undoableActionSchema = z.object({
  undo_id: z.string(),
  action: z.enum(['bulk_edit', 'tag_rename', 'tag_delete', 'folder_move']),
  created_at: timeSchema,
  finished: z.boolean(),
  /** How many bookmarks it changed, if that is known. */
  count: z.int().optional(),
  details: actionDetailsSchema.optional(),
});
export type UndoableAction = z.infer<typeof undoableActionSchema>;
