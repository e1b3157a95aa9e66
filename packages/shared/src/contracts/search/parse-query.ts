import { textSchema } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import type { Query } from './query.ts';
import { readTerm } from './terms.ts';
import { type Token, tokenize } from './tokens.ts';

const KEYWORD = /^(?:and|or|not)$/i;

export const searchTextSchema = textSchema(LIMITS.query).refine(
  (q) => tokenize(q).nesting <= LIMITS.queryNesting,
  `must nest brackets at most ${LIMITS.queryNesting} deep`,
);

const group = (kind: 'and' | 'or', parts: Query[]): Query[] => (parts.length > 1 ? [{ kind, parts }] : parts);

/** Reads up to the closing bracket. `not` binds tightest, then `and`, then `or`. Empty if the group says nothing. */
function readGroup(tokens: Iterator<Token>, hasKeywords: boolean): Query[] {
  const alternatives: Query[] = [];
  let required: Query[] = [];
  let isNegated = false;
  for (let next = tokens.next(); !next.done && next.value.kind !== 'close'; next = tokens.next()) {
    const token = next.value;
    const keyword = hasKeywords && token.kind === 'term' && token.isBare ? token.value.toLowerCase() : undefined;
    if (token.kind === 'minus' || keyword === 'not') {
      isNegated = !isNegated;
      continue;
    }
    if (keyword === 'or') {
      alternatives.push(...group('and', required));
      required = [];
    } else if (keyword !== 'and') {
      const [part] = token.kind === 'term' ? termOf(token) : readGroup(tokens, hasKeywords);
      if (part) required.push(isNegated ? { kind: 'not', part } : part);
    }
    isNegated = false;
  }
  return group('or', [...alternatives, ...group('and', required)]);
}

function termOf({ operator, value, span }: Token & { kind: 'term' }): Query[] {
  const term = readTerm(operator, value);
  return term ? [{ ...term, span }] : [];
}

/** Never fails: what is half typed is left out, and what is not understood is searched for as text. */
export function parseQuery(q: string): Query {
  const { tokens } = tokenize(q);
  // With nothing to join, `not` is more likely the start of `notes`.
  const hasKeywords = tokens.some((token) => token.kind === 'term' && !(token.isBare && KEYWORD.test(token.value)));
  return readGroup(tokens.values(), hasKeywords)[0] ?? { kind: 'and', parts: [] };
}
