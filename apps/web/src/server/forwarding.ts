import type { IncomingMessage } from 'node:http';
import { PLAIN_PATH, type Settings } from '@dogear/shared/service';
import proxyAddress from 'proxy-addr';

/** How a request looked to the one who made it, before any reverse proxy. */
export interface Forwarding {
  client: string;
  protocol: 'http' | 'https';
  host: string;
  /** '' or '/sub'. */
  basePath: string;
}

const HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

const firstOf = (header: string | string[] | undefined): string =>
  String(header ?? '')
    .split(',', 1)[0]
    ?.trim() ?? '';

/** DOGEAR_PUBLIC_URL decides if it is set; then a trusted proxy's headers; then the request itself. */
export function forwardingResolver(settings: Settings): (request: IncomingMessage) => Forwarding {
  const isTrusted = settings.trustProxy.length > 0 ? proxyAddress.compile(settings.trustProxy) : undefined;
  const { protocol: publicProtocol, host: publicHost } = new URL(settings.publicUrl);
  const protocol = publicProtocol === 'https:' ? 'https' : 'http';

  return (request) => {
    const { headers } = request;
    const peer = request.socket.remoteAddress ?? '';
    const viaProxy = isTrusted !== undefined && isTrusted(peer, 0);
    const client = viaProxy ? proxyAddress(request, isTrusted) : peer;
    if (settings.publicUrlIsSet) return { client, protocol, host: publicHost, basePath: settings.basePath };

    const host = headers.host && HOST.test(headers.host) ? headers.host : publicHost;
    if (!viaProxy) return { client, protocol: 'http', host, basePath: '' };

    const forwardedHost = firstOf(headers['x-forwarded-host']);
    const prefix = firstOf(headers['x-forwarded-prefix']).replace(/\/$/, '');
    return {
      client,
      protocol: firstOf(headers['x-forwarded-proto']).toLowerCase() === 'https' ? 'https' : 'http',
      host: HOST.test(forwardedHost) ? forwardedHost : host,
      basePath: PLAIN_PATH.test(prefix) ? prefix : '',
    };
  };
}
