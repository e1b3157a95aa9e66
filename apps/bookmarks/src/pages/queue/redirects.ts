import { urlKey } from '@dogear/shared/contracts';

const INDEX_FILE = /\/(?:index|default)\.[a-z]{3,5}$/;
const LANGUAGE = '(?:ar|de|en|es|fr|it|ja|ko|nl|pl|pt|ru|sv|tr|uk|us|zh|[a-z]{2}[-_][a-z]{2})';
const HOME_PATH = new RegExp(`^(?:/${LANGUAGE})?(?:/home(?:\\.html?)?)?$`);
/** A year, a headline or a file, which a short link never has. */
const ARTICLE_PATH = /\/\d{4}\/|-[^/-]+-|\.html?$/;
const WALL_PATH = /\/(?:404|410|error|(?:page)?[-_]?not[-_]?found|log[-_]?in|sign[-_]?in|suspendedpage)(?:\.\w+)?$/;
const DOMAIN_DEALER =
  /(?:^|\.)(?:afternic|bodis|buydomains|dan|domainmarket|forsale\.godaddy|hugedomains|sedo(?:parking)?)\.com$/;

/** An address without what sites change for a page that stays: the scheme, `www.`, an index file, tracking. */
function placeOf(address: string): { site: string; path: string; query: string } {
  const { host, pathname, search } = new URL(urlKey(address));
  const path = pathname.toLowerCase().replace(INDEX_FILE, '').replace(/\/$/, '');
  return { site: host.replace(/^www\./, ''), path, query: search };
}

/** Where a link led, as seen from where it was expected to. */
export type Destination = 'same' | 'home' | 'wall' | 'domain-dealer' | 'above' | 'other-site' | 'same-site';

export function destinationOf(expected: string, reached: string): Destination {
  const [from, to] = [placeOf(expected), placeOf(reached)];
  if (from.site === to.site && from.path === to.path && from.query === to.query) return 'same';
  if (DOMAIN_DEALER.test(to.site) && !DOMAIN_DEALER.test(from.site)) return 'domain-dealer';
  if (WALL_PATH.test(to.path) && !WALL_PATH.test(from.path) && !HOME_PATH.test(from.path)) return 'wall';

  // `blog.example.org` may be where `example.org/blog` has moved, so a site below counts as another.
  const isOwnSite = `.${from.site}`.endsWith(`.${to.site}`);
  const leavesForHome = HOME_PATH.test(to.path) && to.query === '' && !HOME_PATH.test(from.path);
  if (leavesForHome && (isOwnSite || ARTICLE_PATH.test(from.path))) return 'home';
  if (!isOwnSite) return 'other-site';
  const isAbove = from.path.startsWith(`${to.path}/`) || (from.path === to.path && to.query === '');
  return isAbove ? 'above' : 'same-site';
}
