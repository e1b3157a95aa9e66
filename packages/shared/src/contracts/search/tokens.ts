import type { Span } from './query.ts';
import { OPERATORS } from './terms.ts';

export type Token =
  | { kind: 'open' | 'close' | 'minus' }
  | { kind: 'term'; operator: string | undefined; value: string; isBare: boolean; span: Span };

const SPACE = /[\s\p{Cc}]/u;
const OPERATOR = new RegExp(`#|(${OPERATORS.join('|')}):`, 'iy');
// Phones type curly quotes. A doubled straight quote stands for one.
const QUOTED = /"((?:[^"]|"")*)"?|“([^”"]*)[”"]?/y;

function matchAt(pattern: RegExp, q: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(q);
}

/** A bracket that the word itself opened is part of it, as in `f(x)` or a Wikipedia address. */
function endOfWord(q: string, start: number, isInGroup: boolean): number {
  let end = start;
  for (let opened = 0; end < q.length && !SPACE.test(q.charAt(end)); end++) {
    if (q[end] === '(') opened++;
    else if (q[end] === ')' && opened > 0) opened--;
    else if (q[end] === ')' && isInGroup) break;
  }
  return end;
}

function termAt(q: string, start: number, isInGroup: boolean): Token & { kind: 'term' } {
  const prefix = matchAt(OPERATOR, q, start);
  const operator = prefix ? (prefix[1]?.toLowerCase() ?? 'tag') : undefined;
  const from = start + (prefix?.[0].length ?? 0);
  const quoted = matchAt(QUOTED, q, from);
  const end = quoted ? from + quoted[0].length : endOfWord(q, from, isInGroup);
  const value = quoted ? (quoted[1]?.replaceAll('""', '"') ?? quoted[2] ?? '') : q.slice(from, end);
  return { kind: 'term', operator, value, isBare: !prefix && !quoted, span: [start, end] };
}

/** Also says how deep the brackets go. Every `close` has an `open` before it. */
export function tokenize(q: string): { tokens: Token[]; nesting: number } {
  const tokens: Token[] = [];
  let [depth, nesting] = [0, 0];
  for (let at = 0; at < q.length; at++) {
    const character = q.charAt(at);
    if (SPACE.test(character)) continue;
    if (character === '(') {
      tokens.push({ kind: 'open' });
      nesting = Math.max(nesting, ++depth);
    } else if (character === ')') {
      if (depth === 0) continue;
      tokens.push({ kind: 'close' });
      depth--;
    } else if (character === '-' && q[at + 1] !== '-') {
      // A dash between words, as in a pasted title, excludes nothing; `--force` is a word.
      if (!SPACE.test(q[at + 1] ?? ' ')) tokens.push({ kind: 'minus' });
    } else {
      const term = termAt(q, at, depth > 0);
      tokens.push(term);
      at = term.span[1] - 1;
    }
  }
  return { tokens, nesting };
}
