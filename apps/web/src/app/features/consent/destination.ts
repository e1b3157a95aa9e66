const LOOPBACK_HOSTS = new Set(['127.0.0.1', '[::1]', 'localhost']);

/** Who receives what is sent to a return address. Only on the web does the host say so. */
export function destinationOf(redirectUri: string): string {
  const { protocol, hostname, host } = new URL(redirectUri);
  if (protocol !== 'https:' && protocol !== 'http:') return 'An app on this device';
  return LOOPBACK_HOSTS.has(hostname) ? 'A program on this device' : host;
}
