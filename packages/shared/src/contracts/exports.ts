import * as z from 'zod';
import { idSchema } from './fields.ts';

/** Each format's suffix and media type. The first is the default. */
export const EXPORT_TYPES = {
  json: 'application/json',
  ndjson: 'application/x-ndjson',
  csv: 'text/csv',
  html: 'text/html',
} as const;
export type ExportFormat = keyof typeof EXPORT_TYPES;

export const exportSelectionSchema = z.strictObject({ ids: z.array(idSchema, 'must be an array of ids') });
export type ExportSelection = z.infer<typeof exportSelectionSchema>;

/** The matches of a search, or the bookmarks with these ids. */
export type ExportScope = { q: string } | ExportSelection;

export const exportFileName = (format: ExportFormat): string =>
  `dogear-${new Date().toISOString().slice(0, 10)}.${format}`;
