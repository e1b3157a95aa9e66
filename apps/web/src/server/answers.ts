import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Problem, PROBLEM_CONTENT_TYPE } from '@dogear/shared/service';
import { DATA_HEADERS } from './security-headers.ts';

export const notFound = (): Problem => new Problem(404, 'not_found', 'There is nothing at this address.');

export const methodNotAllowed = (method = ''): Problem =>
  new Problem(405, 'method_not_allowed', `This address takes GET, not ${method}. The API is under /api.`, {
    headers: { allow: 'GET, HEAD' },
  });

export function send(response: ServerResponse, status: number, headers: OutgoingHttpHeaders, body: string): void {
  const requestId = response.req.headers['x-request-id'];
  response.writeHead(status, {
    ...headers,
    'content-length': Buffer.byteLength(body),
    'x-request-id': requestId,
  });
  response.end(body);
}

export function sendJson(response: ServerResponse, status: number, value: object, headers?: OutgoingHttpHeaders): void {
  const defaults = {
    ...DATA_HEADERS,
    'content-type': 'application/json; charset=utf-8',
    'cache-control': 'no-store',
  };
  send(response, status, { ...defaults, ...headers }, JSON.stringify(value));
}

export function sendProblem(response: ServerResponse, problem: Problem): void {
  if (response.headersSent) response.destroy();
  else {
    const headers = { ...problem.headers, 'content-type': PROBLEM_CONTENT_TYPE };
    sendJson(response, problem.status, problem.toDocument(), headers);
  }
}
