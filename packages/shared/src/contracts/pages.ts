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
  /** The copy is of an address that the bookmark had earlier: this one, or `null` if that is not known. */
  copy_url: z.string().nullable().optional(),
  /** The link led to a text that was not taken for a newer version of the copy, so the copy stayed. */
  differs_from_copy: z.literal(true).optional(),
  /** An `unreachable` page that is parked, or has failed for `DEAD_AFTER_DAYS`. A `broken` one is dead without this. */
  dead: z.literal(true).optional(),
  /** The site's icon is at `GET /bookmarks/icons/{icon}`. */
  icon: z.string().optional(),
});
export type Page = z.infer<typeof pageSchema>;

export const DEAD_AFTER_DAYS = 2;

/** Whether `is:dead` finds it. */
export const isDead = ({ status, dead }: Page): boolean => status === 'broken' || dead === true;

/** The readable copy of a page. `html` has been sanitised. */
export const pageCopySchema = z.object({
  title: z.string(),
  text: z.string(),
  html: z.string(),
  fetched_at: timeSchema,
});
export type PageCopy = z.infer<typeof pageCopySchema>;

/** `POST /bookmarks/{id}/fetch`. Without `replace`, a different text replaces the copy unless it looks worse. */
export const fetchQuerySchema = z.object({ replace: z.stringbool({ error: 'must be true or false' }).optional() });
export type FetchQuery = z.output<typeof fetchQuerySchema>;

/** `GET /bookmarks/fetching`: how many of the caller's pages wait for their first fetch. */
export const fetchProgressSchema = z.object({ enabled: z.boolean(), pending: z.int() });
export type FetchProgress = z.infer<typeof fetchProgressSchema>;
