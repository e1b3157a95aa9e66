import { parseUrl } from '@dogear/shared/contracts';
import { EXIT, Refusal } from '../../terminal/refusal.ts';

export const DEFAULT_ADDRESS = 'http://127.0.0.1:8080';

const isLoopback = ({ hostname }: URL): boolean => /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);

export const isExposed = (address: string): boolean => address.startsWith('http:') && !isLoopback(new URL(address));

/** One spelling for each Dogear, since a stored token is found by its address. */
export function parseAddress(typed: string): string {
  const text = typed.trim();
  const hasScheme = text.includes('://');
  const bare = parseUrl(`http://${text}`);
  const url = parseUrl(hasScheme ? text : `${bare && isLoopback(bare) ? 'http' : 'https'}://${text}`);
  if (url?.username || url?.password) {
    throw new Refusal('The address holds a name or password: leave that out, and use "dogear login".', EXIT.usage);
  }
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new Refusal(`"${text}" is not a web address: give one such as https://dogear.example.org.`, EXIT.usage);
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}
