import * as z from 'zod';
import { bookmarkSchema, listQuerySchema } from './bookmarks.ts';
import { LIMITS } from './limits.ts';

export const changesQuerySchema = z.object({
  since: z.string('must be a string').optional(),
  limit: listQuerySchema.shape.limit.unwrap().default(LIMITS.pageSize),
});
export type ChangesQuery = z.output<typeof changesQuerySchema>;

const purgedSchema = bookmarkSchema.pick({ id: true, deleted_at: true }).extend({ purged: z.literal(true) });

export const changesPageSchema = z.object({
  changes: z.array(z.union([purgedSchema, bookmarkSchema])),
  next: z.string(),
  more: z.boolean(),
});
export type ChangesPage = z.infer<typeof changesPageSchema>;

/** The data of an event: which bookmarks changed, or that they are too many to name. */
export const changeNoticeSchema = z.union([
  z.object({ ids: z.array(z.string()) }),
  z.object({ many: z.literal(true) }),
]);
export type ChangeNotice = z.infer<typeof changeNoticeSchema>;

/** An event stream is never silent for much longer than this. */
export const HEARTBEAT_MS = 10_000;
