const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'iu');

/** Each matches a whole title, or a whole part of one such as "Not found | Shop". */
const WALL_TITLE = anyOf(
  '^(?:just a moment|one moment,? please|please wait|attention required|client challenge|ddos-guard)$',
  '^(?:are you (?:a )?(?:robot|human)|robot (?:check|or human)|making sure you.re not a bot|captcha)$',
  '^(?:(?:human|bot) verification|verification required|(?:vercel )?security check(?:point)?|pardon our interruption)$',
  '^(?:access (?:to this page has been )?denied|request (?:rejected|blocked)|(?:you have been )?blocked)$',
  '^(?:before you continue|bevor sie zu|avant d.accéder à|antes de ir a)(?: to)?(?: google| youtube|$)',
  '^(?:cookie consent|(?:log|sign) ?(?:in|up))$',
  '^(?:(?:http )?error:? )?(?:40[134]|410|429|50[0234])(?: error)?$',
  '^(?:error:? )?(?:[45]\\d\\d:? )?(?:(?:page |file |site )?not found|forbidden|unauthori[sz]ed|too many requests)$',
  '^(?:5\\d\\d:? )?(?:(?:internal )?server error|bad gateway|service (?:temporarily )?unavailable|gateway time-?out)$',
  '^(?:error|database error|(?:site )?(?:under|down for) maintenance|account suspended|welcome to nginx)$',
  '^(?:seite nicht gefunden|page (?:introuvable|non trouvée)|página no encontrada|страница не найдена)$',
);

const WALL_TEXT = anyOf(
  'checking (?:your browser|if the site connection is secure)',
  '(?:verify(?:ing)?|confirm|prove) (?:that )?you(?: are|.re) (?:a human|human|not a (?:ro)?bot)',
  'enable (?:javascript and cookies to continue|js and disable any ad blocker)',
  'unusual traffic from your|incapsula incident id|cloudflare ray id',
  'page (?:that )?you(?: are| were|.re)? (?:looking for|requested) (?:does ?n.t|could ?n.t|can.?n?.t|was not)',
  'error establishing a database connection',
  'accept (?:all |our )?cookies to continue',
);

const FOR_SALE = '(?:is|may be|might be) (?:available )?for (?:sale|purchase)';
const PARKED_TITLE = anyOf(
  `^(?:the domain (?:name )?)?(?:[\\w-]+\\.)+[a-z]{2,} (?:${FOR_SALE}|is parked|has expired|steht zum verkauf)$`,
  `^this (?:domain(?: name)?|website) (?:${FOR_SALE}|is parked|has expired)$`,
  '^(?:domain (?:name )?(?:for sale|parked|expired)|parked domain|buy this domain)$',
);
// After a quotation mark, these words are only being talked about.
const PARKED_TEXT = new RegExp(
  `(?<!["“‘'«„])(?:${[
    `this (?:domain(?: name)?|web ?page) (?:${FOR_SALE}|is parked|has expired)`,
    `the domain (?:name )?\\S+\\.[a-z]{2,} ${FOR_SALE}`,
    '(?:buy|inquire about|make an offer on) this domain',
    'parked free,? courtesy of',
    'diese domain (?:steht zum verkauf|kaufen)|ce (?:nom de )?domaine est à vendre|este dominio está (?:a la|en) venta',
  ].join('|')})`,
  'iu',
);

const FAILURE = anyOf(
  '\\b404\\b|not (?:be )?found|(?:can.?n?.t|could ?n.t) (?:be found|find)|does ?n.t exist',
  'no longer (?:available|exists)|(?:has been|was) (?:removed|deleted|discontinued)',
  '(?:subscribe|(?:log|sign) ?in|register) to (?:continue|read|view)|subscribers only',
  'nicht gefunden|introuvable|no encontrad[ao]|не найден',
);

const CONSENT_HOST = /^https?:\/\/(?:consent|guce)\./;
const SCRIPT_NOTICE = /^loading\W*$|(?:enable|requires?|turn on) javascript|javascript is (?:required|disabled|not)/i;

// An article about such pages has their words too, but it is longer.
const MAX_TEXT_UNDER_TITLE = 1_500;
const MAX_TEXT = 600;
const MAX_NOTICE = 300;
const MAX_PARKED_TEXT = 5_000;

interface Wording {
  title: string;
  text: string;
}

const partsOf = (title: string): string[] =>
  title.split(/\s[|·•–—-]\s/).map((part) => part.replace(/[.…!?]{1,3}$/, ''));

export const hasWallTitle = ({ title }: Wording): boolean => partsOf(title).some((part) => WALL_TITLE.test(part));

export const mentionsParking = ({ title, text }: Wording): boolean =>
  PARKED_TEXT.test(`${title}\n${text.slice(0, MAX_PARKED_TEXT)}`);

/** Many a good page does too, so this is only a reason not to replace a copy. */
export const mentionsFailure = ({ title, text }: Wording): boolean =>
  FAILURE.test(`${title}\n${text.slice(0, MAX_TEXT)}`);

/** Whether the page is what a registrar or a dealer shows for a domain that has no site. */
export const isParked = (page: Wording): boolean =>
  partsOf(page.title).some((part) => PARKED_TITLE.test(part)) ||
  (page.text.length <= MAX_TEXT_UNDER_TITLE && mentionsParking(page));

/** Many parked domains answer every path with no words at all, only a script that goes on to this one. */
export const isParkingStub = (html: string): boolean =>
  html.length <= MAX_TEXT && /location(?:\.href)?\s*=\s*["']\/lander["'?]/.test(html);

/** Whether a page that came with a 200 stands in the way of the one that was asked for. */
export function isWall(page: Wording & { url: string }): boolean {
  const { url, text } = page;
  if (CONSENT_HOST.test(url)) return true;
  if (text.length > MAX_TEXT_UNDER_TITLE) return false;
  return hasWallTitle(page) || (text.length <= MAX_TEXT && WALL_TEXT.test(text));
}

/** All that a page drawn by script says without it. Its title is good, but this is no copy. */
export const isScriptNotice = (text: string): boolean => text.length <= MAX_NOTICE && SCRIPT_NOTICE.test(text);
