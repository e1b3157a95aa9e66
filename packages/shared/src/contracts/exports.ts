import * as z from 'zod';
import { searchQuerySchema } from './bookmarks.ts';
import { idSchema } from './fields.ts';

/** Each format's suffix and media type. The first is the default. */
export const EXPORT_TYPES = {
  json: 'application/json',
  ndjson: 'application/x-ndjson',
  csv: 'text/csv',
  html: 'text/html',
} as const;
export type ExportFormat = keyof typeof EXPORT_TYPES;

export const holdsCopies = (format: ExportFormat): boolean => format === 'json' || format === 'ndjson';

/** With `copies`, a bookmark that has a readable copy carries it as `copy`. */
export const exportQuerySchema = searchQuerySchema.extend({
  copies: z.stringbool({ error: 'must be true or false' }).default(false),
});
export type ExportQuery = z.output<typeof exportQuerySchema>;

export const exportSelectionSchema = z.strictObject({ ids: z.array(idSchema, 'must be an array of ids') });
export type ExportSelection = z.infer<typeof exportSelectionSchema>;

/** The matches of a search, or the bookmarks with these ids. */
export type ExportScope = { q: string } | ExportSelection;

export const exportFileName = (format: ExportFormat): string =>
  `dogear-${new Date().toISOString().slice(0, 10)}.${format}`;
