import { textSchema } from './fields.ts';
import { LIMITS } from './limits.ts';

const REFUSED_SCHEME = /^(?:javascript|data|vbscript|place):/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
// `nas:5000/photos` names a host and a port, though it has the form of a scheme.
const HOST_AND_PORT = /^(?!(?:tel|sms|geo|isbn|doi):)[^\s:/?#]+:\d{1,5}(?:[/?#]|$)/i;
const CONTROL_CHARACTER = /\p{Cc}/u;
const TRACKING_PARAMETER =
  /^(?:utm_\w+|fbclid|gclid|gclsrc|dclid|gbraid|wbraid|msclkid|yclid|twclid|ttclid|igshid|igsh|mc_cid|mc_eid|_hsenc|_hsmi|mkt_tok|vero_id|oly_anon_id|oly_enc_id|_ga|_gl)(?:=|$)/i;

const refusedScheme = (url: string): string | undefined => REFUSED_SCHEME.exec(url)?.[0].toLowerCase();

/** The URL as it is stored: as typed, trimmed, and with `https://` where it has no scheme. */
export function completeUrl(typed: string): string {
  const url = typed.trim();
  if (url === '' || refusedScheme(url) || (SCHEME.test(url) && !HOST_AND_PORT.test(url))) return url;
  if (url.startsWith('//')) return `https:${url}`;
  return /^[/?#.]/.test(url) ? url : `https://${url}`;
}

/** Why a completed URL cannot be saved, if it cannot. */
export function urlFault(url: string): string | undefined {
  if (url === '') return 'must not be empty';
  // Browsers drop these before they read the scheme, so they could hide a refused one.
  if (CONTROL_CHARACTER.test(url)) return 'must not hold line breaks or other control characters';
  const scheme = refusedScheme(url);
  if (scheme) return `must not be a ${scheme} address`;
  return parseUrl(url) ? undefined : 'must be an address such as https://example.org/page';
}

export function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url);
  } catch {
    return undefined;
  }
}

/** Two URLs are the same bookmark when their keys are equal. */
export function urlKey(url: string | URL): string {
  const { protocol, username, password, host, pathname, search, hash } = typeof url === 'string' ? new URL(url) : url;
  const credentials = username || password ? `${username}:${password}@` : '';
  const parameters = search
    .slice(1)
    .split('&')
    .filter((parameter) => parameter && !TRACKING_PARAMETER.test(parameter))
    .join('&');
  const path = pathname.endsWith('/') ? pathname.slice(0, -1) : pathname;
  return `${protocol}//${credentials}${host.toLowerCase()}${path}${parameters && `?${parameters}`}${hash}`;
}

export const bookmarkUrlSchema = textSchema(LIMITS.url)
  .overwrite(completeUrl)
  .superRefine((url, context) => {
    const message = urlFault(url);
    if (message) context.addIssue({ code: 'custom', message });
  })
  .pipe(textSchema(LIMITS.url));
