/** RFC 8252 §7.3. `localhost` is here too, because many command-line apps use it. */
const LOOPBACK = /^(http:\/\/(?:127\.0\.0\.1|\[::1\]|localhost))(?::\d{1,5})?(?=[/?]|$)/;

/** Schemes that lead to no app of the client's: the browser runs them, reads them, or unwraps another address. */
const BROWSER_SCHEMES =
  /^(?:javascript|vbscript|data|blob|file|filesystem|about|view-source|jar|intent|chrome|resource|ftp|wss?|http):$/;

export const isLoopback = (uri: string): boolean => LOOPBACK.test(uri) && URL.canParse(uri);

/** https, http on the user's own machine, or a scheme of the app's own (RFC 8252 §7.1). */
export function isRegistrable(uri: string): boolean {
  const url = /^[!-~]+$/.test(uri) && !/[#\\*]/.test(uri) ? URL.parse(uri) : null;
  if (!url || url.username || url.password) return false;
  if (url.protocol === 'https:') return uri.startsWith('https://');
  return isLoopback(uri) || !BROWSER_SCHEMES.test(url.protocol);
}

const withoutPort = (uri: string): string => (isLoopback(uri) ? uri.replace(LOOPBACK, '$1') : uri);

/** Character for character, except for a loopback port, which a native app only learns when it starts. */
export const isRegistered = (uri: string, registered: string[]): boolean =>
  registered.some((known) => withoutPort(known) === withoutPort(uri));
