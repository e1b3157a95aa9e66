import { mapTerms, type Query } from '@dogear/shared/contracts';

const DAY_MS = 24 * 60 * 60_000;

/** Makes a function that takes a midnight in UTC, and gives the moment at which that date begins in the zone. */
export function dayStartIn(timeZone: string): (midnight: number) => number {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (time: number): number => {
    const [, sign = '', hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    return (sign === '+' ? 1_000 : -1_000) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds));
  };
  return (midnight) => {
    // Where the clocks change that night, midnight may be skipped or come twice.
    const candidates = [-DAY_MS, DAY_MS].map((shift) => midnight - offsetAt(midnight + shift));
    const onThatDate = candidates.filter((time) => time + offsetAt(time) >= midnight);
    return onThatDate.length > 0 ? Math.min(...onThatDate) : Math.max(...candidates);
  };
}

/** The parser reads dates in UTC. */
export function inTimeZone(query: Query, timeZone: string | undefined): Query {
  if (timeZone === undefined) return query;
  const dayStart = dayStartIn(timeZone);
  const moved = (time: number | undefined): number | undefined => (time === undefined ? time : dayStart(time));
  return mapTerms(query, (term) =>
    term.kind === 'saved' ? { ...term, since: moved(term.since), until: moved(term.until) } : term,
  );
}
