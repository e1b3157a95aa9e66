import { randomBytes } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Upstream } from '@dogear/shared/service';
import { send, sendJson } from '../answers.ts';
import type { Forwarding } from '../forwarding.ts';
import { appHeaders } from '../security-headers.ts';
import { buildDocument } from './document.ts';
import { referencePage } from './reference-page.ts';

export async function serveOpenApi(
  as: 'openapi' | 'reference',
  response: ServerResponse,
  forwarding: Forwarding,
  services: Upstream[],
): Promise<void> {
  const { protocol, host, basePath } = forwarding;
  const document = await buildDocument(services, `${protocol}://${host}${basePath}/api`);
  // It holds nothing private, and tools that run in a browser load it from their own origin.
  if (as === 'openapi') return sendJson(response, 200, document, { 'access-control-allow-origin': '*' });
  const nonce = randomBytes(16).toString('base64');
  const headers = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' };
  send(response, 200, { ...appHeaders(forwarding, nonce), ...headers }, referencePage(document, basePath, nonce));
}
