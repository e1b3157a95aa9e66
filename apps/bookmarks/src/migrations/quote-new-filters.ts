import { parseQuery, queryFor, termsOf } from '@dogear/shared/contracts';

/** As typed, with or without quotes around the value of `is:`. */
const FILTER_SINCE_FORMAT_2 = /^(?:is:["“]?\s*dead\s*["”]?|has:(?:copy|snapshot|highlights|notes)|type:pdf)$/i;

/** In format 1 these terms were text, and a stored search must go on finding what it found. */
export function quoteNewFilters(q: string): string {
  let quoted = q;
  // From the end, so that the spans before stay where they are.
  for (const { span } of termsOf(parseQuery(q)).toReversed()) {
    const typed = q.slice(...span);
    if (!FILTER_SINCE_FORMAT_2.test(typed)) continue;
    // Two quotes in a row would stand for one.
    const space = q[span[0] - 1] === '"' ? ' ' : '';
    quoted = quoted.slice(0, span[0]) + space + queryFor.text(typed.replace(/["“”]/g, '')) + quoted.slice(span[1]);
  }
  return quoted;
}
