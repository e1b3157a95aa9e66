import * as z from 'zod';
import { timeSchema } from './fields.ts';

export const PAGE_STATUSES = ['pending', 'ok', 'broken', 'unreachable', 'skipped'] as const;
export type PageStatus = (typeof PAGE_STATUSES)[number];

/** What Dogear knows of the page behind a bookmark. A field with nothing to say is left out. */
export const pageSchema = z.object({
  status: z.enum(PAGE_STATUSES),
  checked_at: timeSchema.optional(),
  /** A sentence for people on why the page is not `ok`. */
  reason: z.string().optional(),
  /** Whether `GET /bookmarks/{id}/content` has a readable copy. */
  has_copy: z.literal(true).optional(),
  /** The site's icon is at `GET /bookmarks/icons/{icon}`. */
  icon: z.string().optional(),
});
export type Page = z.infer<typeof pageSchema>;

/** The readable copy of a page. `html` has been sanitised. */
export const pageCopySchema = z.object({
  title: z.string(),
  text: z.string(),
  html: z.string(),
  fetched_at: timeSchema,
});
export type PageCopy = z.infer<typeof pageCopySchema>;

/** `GET /bookmarks/fetching`: how many of the caller's pages wait for their first fetch. */
export const fetchProgressSchema = z.object({ enabled: z.boolean(), pending: z.int() });
export type FetchProgress = z.infer<typeof fetchProgressSchema>;
