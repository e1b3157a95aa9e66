import type { Span } from '@dogear/shared/contracts';

export interface Token {
  kind: 'text' | 'tag' | 'keyword' | 'and' | 'or' | 'not' | '(' | ')';
  value: string;
  span: Span;
}

// A bracket; a quote, which may run to the end; or a word, with or without a sign before it.
const TOKEN = /([()])|(["'])((?:\\[^]?|(?!\2)[^\\])*)\2?|([#!])([^\s()"'#!]*)|[^\s()"'#!]+/g;
const OPERATORS = ['and', 'or', 'not'] as const;

function read([whole, bracket, quote, quoted = '', sign, name = '']: RegExpExecArray): Omit<Token, 'span'> {
  if (bracket === '(' || bracket === ')') return { kind: bracket, value: whole };
  if (quote) return { kind: 'text', value: quoted.replace(/\\([^])/g, '$1') };
  if (sign) return { kind: sign === '#' ? 'tag' : 'keyword', value: name };
  return { kind: OPERATORS.find((operator) => operator === whole.toLowerCase()) ?? 'text', value: whole };
}

export const tokenize = (q: string): Token[] =>
  Array.from(q.matchAll(TOKEN), (match) => ({ ...read(match), span: [match.index, match.index + match[0].length] }));

/** The state that `!word` asks for. Other words say nothing. */
export const stateOf = (word: string): 'unread' | 'untagged' | undefined =>
  (['unread', 'untagged'] as const).find((state) => state === word.toLowerCase());
