const COMPARED_CHARACTERS = 50_000;

/** Scripts without spaces are compared by pairs of characters. */
const PIECE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{2}|[\p{L}\p{N}]{4,12}/gu;

const piecesOf = (text: string): Set<string> => new Set(text.slice(0, COMPARED_CHARACTERS).toLowerCase().match(PIECE));

/**
 * Error pages, paywalls and parked domains often answer 200, in words that no list foresees. So a text that has lost
 * half its length replaces no copy, and one that has lost half its words does so only when its owner asks.
 */
export function mayReplace(kept: string, fetched: string, wasRequested: boolean): boolean {
  if (fetched.length < kept.length / 2) return false;
  if (wasRequested) return true;
  const [before, now] = [piecesOf(kept), piecesOf(fetched)];
  return [...before].filter((piece) => now.has(piece)).length >= before.size / 2;
}
