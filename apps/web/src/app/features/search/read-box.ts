import { linksIn, OPERATORS } from '@dogear/shared/contracts';

// Search operators also look like `word:rest`, so a scheme with no slashes counts only when it is a known one.
const CERTAIN_LINK =
  /^(?:[a-z][a-z\d+.-]*:\/\/\S|(?:mailto|magnet|tel|urn|javascript|data|vbscript|place):\S|www\.\S+$)/i;
const HOST = /(?:[\p{L}\p{N}_][\p{L}\p{N}_-]*\.)+(?<ending>\p{L}{2,})|\d{1,3}(?:\.\d{1,3}){3}|localhost(?=[:/])/u
  .source;
const POSSIBLE_LINK = new RegExp(`^(?:${HOST})(?<rest>(?::\\d+)?(?:[/?#]\\S*)?)$`, 'u');
/** An operator, or a link that is quoted or left out. */
const SEARCH_SYNTAX = new RegExp(`(?:^|[\\s(])-?(?:${OPERATORS.join('|')}):\\S|(?:^|\\s)(?:-|-?["“])\\w+://`, 'i');

/** No domain ends in these. */
const FILE_ENDING =
  /^(?:[cm]?[jt]sx?|json|html?|s?css|vue|php|rb|go|kt|cs|cpp|hpp|sql|ya?ml|toml|xml|ini|conf|env|lock|log|txt|csv|pdf|docx?|xlsx?|pptx?|epub|png|jpe?g|gif|svg|exe|dll|jar|tar|gz)$/i;
/** Countries have these too, but `README.md` and `setup.py` are more often words. So is `ASP.NET`. */
const MOSTLY_A_NAME = /\.(?:md|py|rs|sh|pl|pm|so|cc|ml|tf|ps|mk)$|^(?:asp|ado|vb)\.net$/i;
const USUAL_ENDING =
  /^(?:[a-z]{2}|\P{ASCII}+|com|org|net|edu|gov|info|biz|dev|app|blog|news|wiki|xyz|social|online|tech|onion|local|lan|internal|example|test)$/u;

export interface BoxReading {
  /** The text, if there is a link to save in it. `savesIn` tells its links from its words. */
  link: string | undefined;
  q: string;
  /** It is more likely a search, so Enter must not save it. */
  isDoubtful?: true;
}

function holdsLinks(text: string): boolean {
  const links = linksIn(text);
  const isOnlyLinks = links.length === text.split(/\s+/).length && text.startsWith(links[0] ?? ' ');
  return isOnlyLinks || links.some((link) => link.includes('://'));
}

/** What the box's text asks for. `example.org` may be either a link or a search, so it is both. */
export function readBox(text: string): BoxReading {
  const q = text.trim();
  if (SEARCH_SYNTAX.test(q) && linksIn(q).length > 0) return { link: undefined, q };
  if (CERTAIN_LINK.test(q) || holdsLinks(q)) return { link: q, q: '' };

  const { ending = '', rest } = POSSIBLE_LINK.exec(q)?.groups ?? {};
  if (rest === undefined || FILE_ENDING.test(ending)) return { link: undefined, q };
  const isLikely = /^(?:[:/]|[?#].)/.test(rest) || (rest === '' && USUAL_ENDING.test(ending) && !MOSTLY_A_NAME.test(q));
  return { link: q, q, ...(!isLikely && { isDoubtful: true }) };
}
