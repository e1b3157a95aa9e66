export type DateOrder = 'day first' | 'month first';

const MS_FROM_1601_TO_1970 = 11_644_473_600_000;
const MAX_LENGTH = 100;
const COUNT = /^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i;
const GROUPED_COUNT = /^\d{1,3}(?:[,.'\s]\d{3}){3,}$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)(Z|[+-]\d{4})?)?$/i;
const CLOCK =
  /(?:T|\bat )?(?<![\d:+-])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\b\.?)?(?: ?([a-z]{1,4}\b)? ?(?:([+-])(\d\d?):?(\d\d)?)?)/i;
const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** In English, German, French and Spanish. */
const MONTHS = [
  /^(?:jan|ene)/,
  /^f[eé][bv]/,
  /^m(?:[aä]r|rz)/,
  /^a[pvb]r/,
  /^ma[yi]/,
  /^(?:jun|juin)/,
  /^(?:jul|juil)/,
  /^a(?:ug|o[uû]|go)/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^d[eéi][cz]/,
];
/** Hours from UTC: the names of RFC 2822, and Central Europe's. */
const ZONES: Record<string, number> = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  CET: 1,
  CEST: 2,
};

/** No bookmark is from 1970 or the year 5000, so a count's size tells its unit. */
function countToMilliseconds(count: number): number {
  if (count < 1e11) return count * 1e3;
  if (count < 1e14) return count;
  if (count < 1e16) return count / 1e3;
  // Chrome counts microseconds from 1601.
  return count < 1e17 ? count / 1e3 - MS_FROM_1601_TO_1970 : count / 1e6;
}

/** For a date such as 03/04/2024: the order that its own numbers prove, or else what is left open. */
export function orderOf(text: string): DateOrder | 'unknown' | 'the same' | undefined {
  const [, first, , second] = (YEAR_LAST.exec(text.trim()) ?? []).map(Number);
  if (first === undefined || second === undefined) return undefined;
  if (first === second || (first > 12 && second > 12) || Math.max(first, second) > 31) return 'the same';
  if (first > 12) return 'day first';
  return second > 12 ? 'month first' : 'unknown';
}

const fullYear = (year = ''): number => Number(year) + (year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900);

function calendarDate(text: string, columnOrder: DateOrder | undefined): number[] {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return yearFirst.slice(1).map(Number);

  const [whole, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (whole === text) {
    const own = orderOf(text);
    // Nobody writes the month first with dots.
    const order = own === 'unknown' ? (columnOrder ?? (separator === '.' ? 'day first' : undefined)) : own;
    if (!order) return [];
    return [fullYear(year), ...(order === 'day first' ? [second, first] : [first, second]).map(Number)];
  }

  const named = text
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b/gi, '')
    .toLowerCase();
  const [word = '', ...otherWords] = named.match(/\p{L}+/gu) ?? [];
  const numbers = named.match(/\d+/g) ?? [];
  if (otherWords.length > 0 || numbers.length !== 2) return [];
  const [day, namedYear] = numbers[0]?.length === 4 ? numbers.toReversed() : numbers;
  return [fullYear(namedYear), MONTHS.findIndex((month) => month.test(word)) + 1, Number(day)];
}

function clockToMilliseconds(clock: RegExpExecArray): number {
  const [, hours, minutes, seconds = 0, fraction = '', half, zone = 'Z', sign, zoneHours = 0, zoneMinutes = 0] = clock;
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60 || Number(zoneHours) > 14) {
    return Number.NaN;
  }
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const offset = sign
    ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes))
    : (ZONES[zone.toUpperCase()] ?? Number.NaN) * 60;
  return (
    ((hour * 60 + Number(minutes) - offset) * 60 + Number(seconds)) * 1e3 + Number(fraction.padEnd(3, '0').slice(0, 3))
  );
}

// Not Date.parse: it takes 30 February, finds a date in "Item 1", and depends on the server's time zone.
function textToMilliseconds(written: string, order: DateOrder | undefined): number {
  const text = written.replace(/\(.*\)$/, '').replace(/\s+/g, ' ');
  const clock = CLOCK.exec(text);
  const rest = clock ? text.replace(CLOCK, ' ') : text;
  const [year = Number.NaN, month = 0, day = 0] = calendarDate(
    rest.replace(/^[ ,]+|[ ,]+$/g, '').replace(/(?<=\d)Z$/, ''),
    order,
  );
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return Number.NaN;
  return date.getTime() + (clock ? clockToMilliseconds(clock) : 0);
}

function toMilliseconds(text: string, order: DateOrder | undefined): number {
  const [, year, month, day, hours = '00', minutes = '00', seconds = '00', zone = ''] = COMPACT.exec(text) ?? [];
  if (year) return textToMilliseconds(`${year}-${month}-${day} ${hours}:${minutes}:${seconds}${zone}`, order);
  if (GROUPED_COUNT.test(text)) return countToMilliseconds(Number(text.replace(/\D/g, '')));
  return COUNT.test(text) ? countToMilliseconds(Number(text.replace(',', '.'))) : textToMilliseconds(text, order);
}

/**
 * A file's time as ISO 8601 in UTC; undefined where the file gives none, null where it cannot be read. A time without
 * a zone is taken as UTC. `order` settles dates such as 03/04/2024, which are otherwise not guessed at.
 */
export function readTime(written: string | number | undefined, order?: DateOrder): string | undefined | null {
  const text = String(written ?? '').trim();
  if (/^(?:0*|-1)$/.test(text)) return undefined;
  if (text.length > MAX_LENGTH) return null;
  const time = new Date(toMilliseconds(text, order));
  const year = time.getUTCFullYear();
  return year >= 0 && year <= 9999 ? time.toISOString() : null;
}
