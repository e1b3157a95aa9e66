// Search operators also look like `word:rest`, so a scheme with no slashes counts only when it is a known one.
const CERTAIN_LINK =
  /^(?:[a-z][a-z\d+.-]*:\/\/\S|(?:mailto|magnet|tel|urn|javascript|data|vbscript|place):\S|www\.\S+$)/i;
const HOST = /(?:[\p{L}\p{N}_][\p{L}\p{N}_-]*\.)+\p{L}{2,}|\d{1,3}(?:\.\d{1,3}){3}|localhost(?=[:/])/u.source;
const POSSIBLE_LINK = new RegExp(`^(?:${HOST})(?::\\d+)?(?:[/?#]\\S*)?$`, 'u');

/** What the box's text asks for. `example.org` may be either a link or a search, so it is both. */
export function readBox(text: string): { link: string | undefined; q: string } {
  const trimmed = text.trim();
  if (CERTAIN_LINK.test(trimmed)) return { link: trimmed, q: '' };
  return { link: POSSIBLE_LINK.test(trimmed) ? trimmed : undefined, q: trimmed };
}
