import type { Document } from 'mongodb';
import type { Condition, Lookup } from '../condition.ts';

const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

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

/** A test of one document. It never names `terms`, so the planner can build its range only from the driving terms. */
export function toFilter(condition: Condition): Document {
  switch (condition.kind) {
    case 'all':
      return {};
    case 'none':
      return { $expr: false };
    case 'and':
      return { $and: condition.parts.map(toFilter) };
    case 'or':
      return { $or: condition.parts.map(toFilter) };
    case 'not':
      return { $nor: [toFilter(condition.part)] };
    case 'contains':
      return { [condition.field]: { $regex: escapeRegex(condition.text) } };
    case 'created':
      return { created: condition.since ? { $gte: condition.time } : { $lt: condition.time } };
  }
}
