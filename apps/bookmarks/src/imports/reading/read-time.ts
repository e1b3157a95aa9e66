const MS_FROM_1601_TO_1970 = 11_644_473_600_000;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d)[-/.](\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:?\d\d)?)?$/i;

/** No bookmark is from 1970 or the year 5000, so a count's size tells its unit. */
function countToMilliseconds(count: number): number {
  if (count < 1e11) return count * 1e3;
  if (count < 1e14) return count;
  if (count < 1e16) return count / 1e3;
  // Chrome counts microseconds from 1601.
  return count < 1e17 ? count / 1e3 - MS_FROM_1601_TO_1970 : count / 1e6;
}

function textToMilliseconds(text: string): number {
  const [, year, month, day, time = '00:00', zone = 'Z'] = YEAR_FIRST.exec(text) ?? [];
  return year ? Date.parse(`${year}-${month}-${day}T${time}${/^[+-]/.test(zone) ? zone : 'Z'}`) : Number.NaN;
}

/** A file's time as ISO 8601 in UTC; undefined where the file gives none, null where it cannot be read. */
export function readTime(written: string | number | undefined): string | undefined | null {
  const text = String(written ?? '').trim();
  if (/^(?:0*|-1)$/.test(text)) return undefined;
  const time = new Date(/^\d+(?:\.\d+)?$/.test(text) ? countToMilliseconds(Number(text)) : textToMilliseconds(text));
  const year = time.getUTCFullYear();
  return year >= 0 && year <= 9999 ? time.toISOString() : null;
}
