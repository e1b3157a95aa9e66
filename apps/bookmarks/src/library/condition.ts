import type { SearchTexts } from './index-entry.ts';

/** A question that the term index can answer. `estimate` is the most bookmarks that it can find. */
export type Lookup = { estimate: number } &
  /** `disjoint` when no bookmark has two of the terms, which makes the estimate exact. */
  (
    | { kind: 'terms'; terms: string[]; disjoint: boolean }
    | { kind: 'and' | 'or'; parts: Lookup[] }
    | { kind: 'without'; from: Lookup; part: Lookup }
  );

/** The index finds every match, and when `exact` nothing else. */
export interface Narrowing {
  lookup: Lookup;
  exact: boolean;
}

/** A search with no language left in it: all that a store has to compile. */
export type Condition =
  | { kind: 'all' | 'none' }
  | { kind: 'and' | 'or'; parts: Condition[] }
  | { kind: 'not'; part: Condition }
  /** `beforeLastLine` leaves out the notes, which are the last line of `text`. */
  | { kind: 'contains'; field: keyof SearchTexts; text: string; narrowing?: Narrowing; beforeLastLine?: true }
  | { kind: 'ids'; ids: readonly number[] }
  | { kind: 'created' | 'updated'; since: boolean; time: number };

export const ALL: Condition = { kind: 'all' };
export const NONE: Condition = { kind: 'none' };

function combine(kind: 'and' | 'or', conditions: Condition[], neutral: Condition, decisive: Condition): Condition {
  const parts = conditions.flatMap((each) =>
    each.kind === kind ? each.parts : each.kind === neutral.kind ? [] : each,
  );
  if (parts.some((part) => part.kind === decisive.kind)) return decisive;
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? neutral);
}

/** These three fold constants away, so `all` and `none` only ever stand alone. */
export const and = (parts: Condition[]): Condition => combine('and', parts, ALL, NONE);
export const or = (parts: Condition[]): Condition => combine('or', parts, NONE, ALL);
export function not(part: Condition): Condition {
  if (part.kind === 'not') return part.part;
  if (part.kind === 'all') return NONE;
  return part.kind === 'none' ? ALL : { kind: 'not', part };
}

/** The rarest part comes first. */
export function intersection(lookups: Lookup[]): Lookup | undefined {
  const parts = lookups.toSorted((a, b) => a.estimate - b.estimate);
  const [rarest] = parts;
  return rarest && parts.length > 1 ? { kind: 'and', parts, estimate: rarest.estimate } : rarest;
}

const union = (parts: Lookup[]): Lookup => ({
  kind: 'or',
  parts,
  estimate: parts.reduce((sum, part) => sum + part.estimate, 0),
});

export function termCount(lookup: Lookup): number {
  if (lookup.kind === 'terms') return lookup.terms.length;
  const parts = lookup.kind === 'without' ? [lookup.from, lookup.part] : lookup.parts;
  return parts.reduce((sum, part) => sum + termCount(part), 0);
}

// FTS5 cannot parse a lookup that is nested much deeper.
const MAX_DEPTH = 8;

function narrowAll(parts: Condition[], depth: number): Narrowing | undefined {
  const required = parts.flatMap((part) => narrow(part, depth + 1) ?? []);
  const excluded = parts
    .flatMap((part) => (part.kind === 'not' && narrow(part.part, depth + 1)) || [])
    .filter((n) => n.exact);
  const from = intersection(required.map(({ lookup }) => lookup));
  if (!from) return undefined;
  const exact = required.filter((each) => each.exact).length + excluded.length === parts.length;
  if (excluded.length === 0) return { lookup: from, exact };
  const part = union(excluded.map(({ lookup }) => lookup));
  return { lookup: { kind: 'without', from, part, estimate: from.estimate }, exact };
}

/** How far the term index alone gets with a condition; undefined if every bookmark must be looked at. */
export function narrow(condition: Condition, depth = 0): Narrowing | undefined {
  if (condition.kind === 'contains') return condition.narrowing;
  if (depth >= MAX_DEPTH) return undefined;
  if (condition.kind === 'and') return narrowAll(condition.parts, depth);
  if (condition.kind !== 'or') return undefined;
  const parts = condition.parts.flatMap((part) => narrow(part, depth + 1) ?? []);
  if (parts.length < condition.parts.length) return undefined;
  return { lookup: union(parts.map(({ lookup }) => lookup)), exact: parts.every(({ exact }) => exact) };
}
