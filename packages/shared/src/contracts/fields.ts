import * as z from 'zod';
import { formatCount } from './limits.ts';

const SURROGATE = /[\ud800-\udfff]/;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Half a surrogate pair cannot be stored as UTF-8, and each engine would mangle it differently. */
export const wellFormed = (text: string): string =>
  SURROGATE.test(text) ? text.replace(LONE_SURROGATE, '\uFFFD') : text;

/** Counts characters as people do: an emoji is one, though JavaScript's `length` says two. */
export const fitsIn = (text: string, limit: number): boolean =>
  text.length <= limit || (text.length <= limit * 2 && Array.from(text).length <= limit);

export const textSchema = (limit: number): z.ZodString =>
  z
    .string({ error: (issue) => (issue.input === undefined ? 'is required' : 'must be a string') })
    .overwrite(wellFormed)
    .refine((text) => fitsIn(text, limit), {
      error: `must have at most ${formatCount(limit)} characters`,
      abort: true,
    })
    .meta({ maxLength: limit });

export const flagSchema = z.boolean('must be true or false');

/** Ids are decimal integers below 2^53, so that other protocols can show them as numbers. */
export const idSchema = z
  .string('must be a string')
  .regex(/^\d{1,16}$/, { error: 'must be a decimal integer', abort: true })
  .refine((id) => Number.isSafeInteger(Number(id)), 'must be below 2^53');

export const timeSchema = z.iso.datetime();

/** A time that a caller gives: any offset, kept as UTC. */
export const givenTimeSchema = z.iso
  .datetime({ offset: true, abort: true, error: 'must be an ISO 8601 time, such as 2025-01-31T09:30:00Z' })
  .transform((time) => new Date(time).toISOString())
  .refine((time) => /^\d{4}-/.test(time), 'must be in the years 0000 to 9999');

export const countSchema = z.object({ count: z.int() });
export type Count = z.infer<typeof countSchema>;
