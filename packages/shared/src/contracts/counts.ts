import * as z from 'zod';

/** The least rating that counts as top rated. */
export const TOP_RATING = 8;

export const libraryCountsSchema = z.object({
  all: z.int(),
  unread: z.int(),
  archived: z.int(),
  untagged: z.int(),
  top_rated: z.int(),
  broken: z.int(),
  trashed: z.int(),
});
export type LibraryCounts = z.infer<typeof libraryCountsSchema>;
