/** Dogear's own API takes no token under this scheme, so a request that uses it is meant for linkding's. */
const LINKDING_SCHEME = /^Token /i;
const API_START = /^\/+(?:linkding\/+)?(?:api\/+)*/;
/** Named one by one, since some of Dogear's own paths under `bookmarks/`, such as those of icons, need no token. */
const API_PATH =
  /^(?:bookmarks\/(?:(?:archived|shared|check|singlefile|\d+)\/|check\?|\?|$)|tags\/|bundles\/|user\/profile\/)/;
const PAGE = /^\/+(?=bookmarks(?:\/new)?(?:\?|$))/;

/**
 * Apps add their path to the address that they were given, or resolve it against that, or replace the whole path. So
 * `/linkding` or `/api` may be missing. Any other URL comes back as it is.
 */
export function meantByLinkdingApp(url: string, authorization = ''): string {
  if (LINKDING_SCHEME.test(authorization)) {
    const path = url.replace(API_START, '');
    if (API_PATH.test(path)) return `/linkding/api/${path}`;
  }
  return url.replace(PAGE, '/linkding/');
}
