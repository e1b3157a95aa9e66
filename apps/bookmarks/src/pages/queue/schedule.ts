const SECOND = 1_000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const MONTH = 30 * DAY;

const BACK_OFF = [MINUTE, 15 * MINUTE, 2 * HOUR, 12 * HOUR, 2 * DAY, 7 * DAY];
/** A site that keeps saying "in a second" is believed only so often. */
const TRUSTED_HINTS = 3;

/** Rounded up, the more the further away, since the library keeps a count for each distinct time. */
export function dueIn(delayMs: number, now: number): number {
  const step = delayMs < MINUTE ? SECOND : delayMs < DAY ? MINUTE : HOUR;
  return (Math.ceil((now + delayMs) / step) * step) / SECOND;
}

/** Spread over a week, so that an import is not checked all at once again each month. */
export const monthlyDelay = (): number => MONTH + (Math.random() - 0.5) * 7 * DAY;

/** The wait after so many failures in a row, never shorter than the site asked for. */
export function retryDelay(failures: number, askedMs: number | undefined): number {
  if (askedMs !== undefined && failures <= TRUSTED_HINTS) return askedMs;
  return Math.max(BACK_OFF[failures - 1] ?? monthlyDelay(), askedMs ?? 0);
}

/** The waits after so many failures in a row, added up, leaving out the monthly ones. */
export const waitedAfter = (failures: number): number => BACK_OFF.slice(0, failures).reduce((sum, ms) => sum + ms, 0);

/** `Retry-After` is a number of seconds or a date. */
export function readRetryAfter(header: unknown, now: number): number | undefined {
  if (typeof header !== 'string') return undefined;
  const text = header.trim();
  const delayMs = /^\d+$/.test(text) ? Number(text) * SECOND : /^[a-z]{3}/i.test(text) ? Date.parse(text) - now : NaN;
  return Number.isNaN(delayMs) ? undefined : Math.min(Math.max(delayMs, SECOND), MONTH);
}
