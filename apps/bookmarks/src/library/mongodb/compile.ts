import type { Document } from 'mongodb';
import { escapeRegex } from '../../escape-regex.ts';
import type { Condition, Lookup } from '../condition.ts';
import type { Outline } from '../match.ts';
import type { SortField } from '../sort-keys.ts';

/** A projection that gives a record of up to `largest` bytes, and of any other its outline. */
export function recordOrOutline(largest: number, field: SortField = 'created'): Document {
  const bytes = { $strLenBytes: '$record' };
  return {
    _id: 0,
    stored: { $cond: [{ $gt: [bytes, largest] }, ['$_id', bytes, '$updated', `$${field}`], '$record'] },
  };
}

export interface Projected {
  stored: string | Outline;
}

export const hasAnyTerm = (terms: string[]): Document => ({ terms: terms.length === 1 ? terms[0] : { $in: terms } });

/** Terms of which every match has at least one: the range of the term index that is worth reading. */
export function drivingTerms(lookup: Lookup): string[] {
  switch (lookup.kind) {
    case 'terms':
      return lookup.terms;
    case 'and':
      return lookup.parts.slice(0, 1).flatMap(drivingTerms);
    case 'or':
      return [...new Set(lookup.parts.flatMap(drivingTerms))];
    case 'without':
      return drivingTerms(lookup.from);
  }
}

/**
 * A test of one document. It never names `terms`, so the planner can build its range only from the driving terms.
 * Negations move down to the leaves, which keeps the deepest query within MongoDB's limit on nesting.
 */
export function toFilter(condition: Condition, isNegated = false): Document {
  switch (condition.kind) {
    case 'all':
    case 'none':
      return (condition.kind === 'none') === isNegated ? {} : { $expr: false };
    case 'and':
    case 'or': {
      const operator = (condition.kind === 'or') === isNegated ? '$and' : '$or';
      return { [operator]: condition.parts.map((part) => toFilter(part, isNegated)) };
    }
    case 'not':
      return toFilter(condition.part, !isNegated);
    case 'contains': {
      // If no line break follows the first match, (*COMMIT) keeps the later ones from being tried.
      const test = { $regex: escapeRegex(condition.text) + (condition.beforeLastLine ? '(*COMMIT)[^\\n]*+\\n' : '') };
      return { [condition.field]: isNegated ? { $not: test } : test };
    }
    case 'ids':
      return { _id: { [isNegated ? '$nin' : '$in']: condition.ids } };
    case 'created':
    case 'updated':
      return { [condition.kind]: condition.since === isNegated ? { $lt: condition.time } : { $gte: condition.time } };
  }
}
