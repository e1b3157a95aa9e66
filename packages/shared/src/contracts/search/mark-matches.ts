import { fold } from './fold.ts';

export interface Stretch {
  text: string;
  marked: boolean;
}

// A run of white space, or a character with its accents: the pieces that fold alone as they do together.
const PIECE = /\s+|\P{M}\p{M}*|\p{M}+/gu;

/** Cuts a text into the stretches that match one of the folded texts and those that do not. */
export function markMatches(text: string, sought: readonly string[]): Stretch[] {
  const whole = sought.length > 0 ? fold(text) : '';
  const present = sought.filter((each) => each && whole.includes(each));
  if (present.length === 0) return [{ text, marked: false }];

  const pieces = (text.match(PIECE) ?? []).map((piece) => ({ piece, folded: fold(piece) }));
  const folded = pieces.map((each) => each.folded).join('');
  const hits = new Uint8Array(folded.length);
  for (const each of present) {
    for (let at = folded.indexOf(each); at >= 0; at = folded.indexOf(each, at + 1)) hits.fill(1, at, at + each.length);
  }

  const stretches: Stretch[] = [];
  let at = 0;
  for (const { piece, folded: form } of pieces) {
    const marked = hits.subarray(at, (at += form.length)).includes(1);
    const last = stretches.at(-1);
    if (last?.marked === marked) last.text += piece;
    else stretches.push({ text: piece, marked });
  }
  return stretches;
}
