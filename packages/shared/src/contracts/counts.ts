import * as z from 'zod';
import { textSchema } from './fields.ts';
import { LIMITS } from './limits.ts';
import { PAGE_STATUSES } from './pages.ts';
import { tagsQuerySchema } from './tags.ts';

/** The least rating that counts as top rated. */
export const TOP_RATING = 8;

export const libraryCountsSchema = z.object({
  all: z.int(),
  unread: z.int(),
  archived: z.int(),
  untagged: z.int(),
  top_rated: z.int(),
  broken: z.int(),
  /** The matches of `is:dead`, which take in the broken. */
  dead: z.int(),
  trashed: z.int(),
});
export type LibraryCounts = z.infer<typeof libraryCountsSchema>;

export const siteCountSchema = z.object({ site: z.string(), count: z.int() });
export type SiteCount = z.infer<typeof siteCountSchema>;

/** `GET /bookmarks/sites`: those whose name holds `q`. */
export const sitesQuerySchema = z.object({
  q: textSchema(LIMITS.query).default(''),
  limit: tagsQuerySchema.shape.limit,
});
export type SitesQuery = z.output<typeof sitesQuerySchema>;

/** `GET /bookmarks/stats`. The trash is left out, and each count is that of the search for the same thing. */
export const libraryStatsSchema = z.object({
  total: z.int(),
  /** The months that have saves, as `2025-03` in UTC or in `tz`, the earliest first. */
  months: z.array(z.object({ month: z.string(), count: z.int() })),
  /** The most saved first. A site includes its subdomains. */
  sites: z.array(siteCountSchema),
  /** Each rating from 0 to 10, and then null for the unrated. */
  ratings: z.array(z.object({ rating: z.int().nullable(), count: z.int() })),
  pages: z.array(z.object({ status: z.enum(PAGE_STATUSES), count: z.int() })),
  /** The broken pages, and those of the unreachable that count as dead. */
  dead: z.int(),
});
export type LibraryStats = z.infer<typeof libraryStatsSchema>;
