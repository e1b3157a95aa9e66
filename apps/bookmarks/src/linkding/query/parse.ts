import { fold, LIMITS, type Query, textSchema } from '@dogear/shared/contracts';
import { invalidFields, parseInput } from '@dogear/shared/service';
import { stateOf, type Token, tokenize } from './tokens.ts';

export const NOTHING: Query = { kind: 'or', parts: [] };

/** The library's tags that a name stands for. */
type TagFinder = (name: string) => readonly string[];

/** Empty when that part of the query says nothing. */
type Reading = Query[];

class BadSyntax extends Error {}

const join = (kind: 'and' | 'or', parts: Query[]): Reading => (parts.length > 1 ? [{ kind, parts }] : parts);

class Parser {
  private position = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly findTags: TagFinder,
  ) {}

  whole(): Reading {
    const reading = this.tokens.length > 0 ? this.alternatives(0) : [];
    if (this.position < this.tokens.length) throw new BadSyntax();
    return reading;
  }

  private take(kind: Token['kind']): boolean {
    const isThere = this.tokens[this.position]?.kind === kind;
    if (isThere) this.position++;
    return isThere;
  }

  private alternatives(depth: number): Reading {
    if (depth > LIMITS.queryNesting) {
      throw invalidFields([{ field: 'q', message: `must nest brackets at most ${LIMITS.queryNesting} deep` }]);
    }
    const parts = this.required(depth);
    while (this.take('or')) parts.push(...this.required(depth));
    return join('or', parts);
  }

  private required(depth: number): Reading {
    const parts = this.negated(depth);
    while (![undefined, 'or', ')'].includes(this.tokens[this.position]?.kind)) {
      this.take('and');
      parts.push(...this.negated(depth));
    }
    return join('and', parts);
  }

  private negated(depth: number): Reading {
    let isNegated = false;
    while (this.take('not')) isNegated = !isNegated;
    return this.operand(depth).map((part) => (isNegated ? { kind: 'not', part } : part));
  }

  private operand(depth: number): Reading {
    const token = this.tokens[this.position++];
    if (!token) throw new BadSyntax();
    const { kind, value, span } = token;
    if (kind === 'text') return fold(value).trim() ? [{ kind, text: fold(value), span }] : [];
    if (kind === 'tag') {
      return value ? [{ kind: 'or', parts: this.findTags(value).map((name) => ({ kind, name, span })) }] : [];
    }
    if (kind === 'keyword') {
      const state = stateOf(value);
      return state ? [{ kind: 'state', state, span }] : [];
    }
    if (kind !== '(') throw new BadSyntax();
    const inner = this.alternatives(depth + 1);
    if (!this.take(')')) throw new BadSyntax();
    return inner;
  }
}

/** Reads linkding's search language into Dogear's query tree. As in linkding, bad syntax finds nothing. */
export function parseLinkdingQuery(q: string, findTags: TagFinder): Query {
  const tokens = tokenize(parseInput(textSchema(LIMITS.query), q, 'q'));
  try {
    return { kind: 'and', parts: new Parser(tokens, findTags).whole() };
  } catch (error) {
    if (error instanceof BadSyntax) return NOTHING;
    throw error;
  }
}
