import { fold, markMatches } from '@dogear/shared/contracts';

// Short, so that the match itself is in view on a phone.
const LEAD = 28;
const LENGTH = 220;
const STRIDE = 1_000;

/** Notes can be very long and marking is slow, so only the stretch that holds a match is marked. */
function firstMatchIn(text: string, sought: readonly string[]): number | undefined {
  for (let at = 0; at < text.length; at += STRIDE) {
    const [first, second] = markMatches(text.slice(at, at + STRIDE + LENGTH), sought);
    if (first?.marked) return at;
    if (first && second) return at + first.text.length;
  }
  return undefined;
}

/** The part of `texts` that explains a match, when what is already `shown` does not. */
export function passageOf(texts: readonly string[], shown: string, sought: readonly string[]): string | undefined {
  const folded = sought.length > 0 ? fold(shown) : '';
  const unexplained = sought.filter((each) => !folded.includes(each));
  if (unexplained.length === 0) return undefined;

  for (const text of texts) {
    const at = firstMatchIn(text, unexplained);
    if (at === undefined) continue;
    const lead = at <= LEAD ? text.slice(0, at) : `…${text.slice(at - LEAD, at).replace(/^\S*\s+|^\p{Cs}/u, '')}`;
    return lead + text.slice(at, at + LENGTH).replace(/\p{Cs}$/u, '') + (at + LENGTH < text.length ? '…' : '');
  }
  return undefined;
}

/** The server's passage from the page's text, begun near enough to the match for one line to show it. */
export const pagePassageOf = (passage: string | undefined, sought: readonly string[]): string | undefined =>
  passage && (passageOf([passage], '', sought) ?? passage);
