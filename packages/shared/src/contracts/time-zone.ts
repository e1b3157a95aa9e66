import * as z from 'zod';

const RULE = 'must be a time zone, such as Europe/Berlin';

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

export const timeZoneSchema = z
  .string(RULE)
  .refine(isTimeZone, RULE)
  .meta({ description: 'The IANA time zone in which days and months begin. UTC unless given.' });

export const timeZoneQuerySchema = z.object({ tz: timeZoneSchema.optional() });
export type TimeZoneQuery = z.output<typeof timeZoneQuerySchema>;
