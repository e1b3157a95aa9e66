import { cleanTag } from '../tags.ts';
import { parseUrl } from '../url.ts';
import { fold } from './fold.ts';
import { STATES, type Term } from './query.ts';

/** A half-typed term says nothing yet; one that can never become valid is searched for as it stands. */
type Reading = Term | 'half-typed' | 'text';

function readSite(value: string): Reading {
  const host = parseUrl(`http://${value.replace(/^(?:[a-z]+:\/\/|\*?\.)/i, '')}`)?.hostname;
  // A parser would read `site:1` as the address 0.0.0.1.
  return { kind: 'site', host: host && !/^[\d.]+$/.test(value) ? host : fold(value) };
}

function readRating(value: string): Reading {
  const [, sign, digits] = /^(>=|<=|>|<|=|)(\d*)$/.exec(value) ?? [];
  if (sign === undefined) return 'text';
  if (!digits) return 'half-typed';
  const rating = Number(digits);
  const min = sign.startsWith('<') ? 0 : rating + Number(sign === '>');
  const max = sign.startsWith('>') ? 10 : rating - Number(sign === '<');
  return { kind: 'rating', min, max };
}

/** A year, a month or a day, in UTC. */
function readPeriod(value: string, toTerm: (start: number, end: number) => Term): Reading {
  const [, year, month, day] =
    /^(\d{4})(?:[-/](1[0-2]|0?[1-9])(?:[-/](3[01]|[12]\d|0?[1-9]))?)?(?:[-/]0?)?$/.exec(value) ?? [];
  if (!year) return /^\d{1,3}$/.test(value) ? 'half-typed' : 'text';
  const at = (years: number, months: number, days: number): number =>
    new Date(0).setUTCFullYear(Number(year) + years, Number(month ?? 1) - 1 + months, Number(day ?? 1) + days);
  return toTerm(at(0, 0, 0), day ? at(0, 0, 1) : month ? at(0, 1, 0) : at(1, 0, 0));
}

function readState(value: string): Reading {
  const typed = value.toLowerCase();
  const state = STATES.find((name) => name === typed);
  if (state) return { kind: 'state', state };
  // `is:d` was text before there was `is:dead`, and a stored search may hold it.
  return STATES.some((name) => name !== 'dead' && name.startsWith(typed)) ? 'half-typed' : 'text';
}

const READERS = new Map<string, (value: string) => Reading>([
  ['tag', (value) => (cleanTag(value) ? { kind: 'tag', name: cleanTag(value) } : 'half-typed')],
  ['site', readSite],
  ['folder', (path) => ({ kind: 'folder', path })],
  ['rating', readRating],
  ['after', (value) => readPeriod(value, (_start, end) => ({ kind: 'saved', since: end }))],
  ['before', (value) => readPeriod(value, (start) => ({ kind: 'saved', until: start }))],
  ['saved', (value) => readPeriod(value, (since, until) => ({ kind: 'saved', since, until }))],
  ['is', readState],
]);

export const OPERATORS = [...READERS.keys()];

/** Undefined when there is nothing to search for yet. */
export function readTerm(operator: string | undefined, value: string): Term | undefined {
  if (value.trim() === '') return undefined;
  const reading = (operator && READERS.get(operator)?.(value.trim())) || 'text';
  if (reading !== 'text') return reading === 'half-typed' ? undefined : reading;
  const text = fold(operator ? `${operator}:${value}` : value);
  return text.trim() ? { kind: 'text', text } : undefined;
}
