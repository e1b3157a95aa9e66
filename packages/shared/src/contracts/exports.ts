import * as z from 'zod';
import { type SearchQuery, searchQuerySchema } from './bookmarks.ts';
import { type ChosenBookmarks, chosenBookmarksSchema } from './selections.ts';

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

export const exportSelectionSchema = chosenBookmarksSchema;
export type ExportSelection = ChosenBookmarks;

/** The matches of a search, or the chosen bookmarks. */
export type ExportScope = SearchQuery | ExportSelection;

export const exportFileName = (format: ExportFormat): string =>
  `dogear-${new Date().toISOString().slice(0, 10)}.${format}`;
