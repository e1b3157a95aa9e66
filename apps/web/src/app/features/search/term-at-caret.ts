/** The part of a query that is being typed: `tag:"to re` has the operator `tag` and the value `to re`. */
export interface Term {
  operator: string | undefined;
  /** What stands between the operator and the caret. */
  value: string;
  start: number;
  end: number;
}

// A quoted value runs to its closing quote, or to the end while it has none.
const TERMS = /(-*)(#|[a-z]+:)?("(?:[^"]|"")*"?|[^\s()]*)/gi;

export function termAtCaret(text: string, caret: number): Term | undefined {
  for (const { index, 0: whole, 1: minus = '', 2: marker = '' } of text.matchAll(TERMS)) {
    const start = index + minus.length;
    const end = index + whole.length;
    if (caret <= start || caret < start + marker.length || caret > end) continue;
    const typed = text.slice(start + marker.length, caret);
    if (!marker && typed.startsWith('"')) return undefined;
    const operator = marker === '#' ? 'tag' : marker.slice(0, -1).toLowerCase() || undefined;
    return { operator, value: typed.replace(/^"|"$/g, ''), start, end };
  }
  return undefined;
}

/** Puts `completion` in the term's place. Unless more must follow it, the caret is left ready for the next term. */
export function complete(text: string, { start, end }: Term, completion: string): { text: string; caret: number } {
  const rest = text.slice(end);
  const gap = completion.endsWith(':') || rest.startsWith(')') ? '' : ' ';
  const head = text.slice(0, start) + completion + gap;
  return { text: head + (gap ? rest.trimStart() : rest), caret: head.length };
}
