import { once } from 'node:events';
import { request } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { generate } from 'selfsigned';
import { LAN_NAME } from './lan.ts';

export interface TlsProxy {
  url: string;
  close: () => void;
}

/** A reverse proxy as people set one up: it ends TLS, strips `prefix`, and says so in `X-Forwarded-*`. */
export async function startTlsProxy(port: number, prefix = ''): Promise<TlsProxy> {
  const { private: key, cert } = await generate([{ name: 'commonName', value: LAN_NAME }], {
    keySize: 2048,
    algorithm: 'sha256',
  });
  const server = createServer({ key, cert }, (incoming, outgoing) => {
    const { method, url = '' } = incoming;
    if (!url.startsWith(`${prefix}/`)) return void outgoing.writeHead(404).end();
    const headers = {
      ...incoming.headers,
      host: `127.0.0.1:${port}`,
      'x-forwarded-proto': 'https',
      'x-forwarded-host': incoming.headers.host,
      'x-forwarded-prefix': prefix,
    };
    const upstream = request({ host: '127.0.0.1', port, method, path: url.slice(prefix.length), headers }, (answer) =>
      pipeline(answer, outgoing.writeHead(answer.statusCode ?? 502, answer.headers), () => undefined),
    );
    incoming.pipe(upstream.on('error', () => outgoing.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `https://${LAN_NAME}:${(server.address() as AddressInfo).port}${prefix}`,
    close: () => server.close().closeAllConnections(),
  };
}
