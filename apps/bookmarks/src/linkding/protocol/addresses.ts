import { publicOrigin, publicPath } from '@dogear/shared/service';
import type { FastifyRequest } from 'fastify';

/** A path at web's root, as the caller must spell it. The prefix that web forwards is that of `/api`. */
export const rootPath = (request: FastifyRequest, path: string): string =>
  publicPath(request, '').replace(/\/api$/, '') + path;

export const rootUrl = (request: FastifyRequest, path: string): string =>
  publicOrigin(request) + rootPath(request, path);

/** `search` is empty or begins with `?`. */
export function partsOf({ url }: FastifyRequest): { path: string; search: string } {
  const [path = ''] = url.split('?', 1);
  return { path, search: url.slice(path.length) };
}

/** Of a repeated parameter, the last counts. */
export const parametersOf = (request: FastifyRequest): Partial<Record<string, string>> =>
  Object.fromEntries(new URLSearchParams(partsOf(request).search));
