import type { ServiceName } from '@dogear/shared/service';
import { meantByLinkdingApp } from './linkding-addresses.ts';

export const SERVICES: readonly ServiceName[] = ['auth', 'profiles', 'bookmarks'];

/** `url` is the path and query that the one who answers should see. */
export type Route = { url: string } & (
  | { to: 'service'; service: ServiceName }
  | { to: 'app' | 'health' | 'version' | 'openapi' | 'reference' | 'nowhere' }
);

const API = '/api';
const OAUTH_METADATA = '/.well-known/oauth-authorization-server';
const MCP = '/api/mcp';
const RESOURCE_METADATA = '/.well-known/oauth-protected-resource';
const SHARE = /^\/s\/[\w-][\w.-]*$/;
const MAY_HOLD_DOT_SEGMENT = /[/\\](?:\.|%2e)/i;

const isUnder = (url: string, prefix: string): boolean =>
  url.startsWith(prefix) && (url.length === prefix.length || url[prefix.length] === '/' || url[prefix.length] === '?');

export const pathOf = (url: string): string => url.split('?', 1)[0] ?? '';

/** A reverse proxy may pass the sub-path on or strip it, so both spellings are taken. */
export function withoutBasePath(url: string, basePath: string): string {
  if (basePath === '' || !isUnder(url, basePath)) return url;
  const rest = url.slice(basePath.length);
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/**
 * Paths are passed on as written, since `..` is a fair name for a tag, and the services resolve no dot segments.
 * A proxy in front of a service might, so a path that would then leave the service's prefix is refused.
 */
function climbsOut(url: string): boolean {
  if (!MAY_HOLD_DOT_SEGMENT.test(url)) return false;
  let depth = 0;
  for (const segment of pathOf(url).replace(/%2e/gi, '.').split(/[/\\]/)) {
    if (segment === '..' && --depth < 1) return true;
    if (!/^\.{0,2}$/.test(segment)) depth++;
  }
  return false;
}

/** Whether any proxy or router, however lax, could take this for a path under `/internal`. */
function mayMeanInternal(url: string): boolean {
  const decoded = pathOf(url).replace(/%(?:25)*([0-7][\da-f])/gi, (_escape, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const resolved: string[] = [];
  for (const segment of decoded.toLowerCase().split(/[/\\]/)) {
    const [name = ''] = segment.split(/[;?#]/, 1);
    if (name === '..') resolved.pop();
    else if (name !== '' && name !== '.') resolved.push(name);
  }
  return resolved[0] === 'internal';
}

export function routeOf(asked: string, basePath: string, authorization?: string): Route {
  const url = meantByLinkdingApp(asked, authorization);
  const path = pathOf(url).replace(/\/$/, '');
  if (path === MCP) return { to: 'service', service: 'bookmarks', url: '/mcp' };
  if (isUnder(url, API)) {
    const own = url.slice(API.length);
    if (pathOf(own) === '/openapi.json') return { to: 'openapi', url };
    if (/^\/docs\/?$/.test(pathOf(own))) return { to: 'reference', url };
    const service = SERVICES.find((name) => isUnder(own, `/${name}`));
    return service && !climbsOut(own) && !mayMeanInternal(own)
      ? { to: 'service', service, url: own }
      : { to: 'nowhere', url };
  }
  if (isUnder(url, '/linkding')) {
    return climbsOut(url) ? { to: 'nowhere', url } : { to: 'service', service: 'bookmarks', url };
  }
  if (SHARE.test(path)) return { to: 'service', service: 'bookmarks', url: url.replace('/s/', '/shares/') };
  // RFC 8414 §3.1 puts a sub-path after the well-known name. Many clients put it before.
  if (path === OAUTH_METADATA || path === OAUTH_METADATA + basePath) {
    return { to: 'service', service: 'auth', url: '/auth/oauth/metadata' };
  }
  // So does RFC 9728 §3.1.
  if (path === RESOURCE_METADATA + MCP || path === RESOURCE_METADATA + basePath + MCP) {
    return { to: 'service', service: 'bookmarks', url: '/mcp/metadata' };
  }
  // Clients try several of these in turn, and the app's page would look like a broken answer.
  if (isUnder(url, '/.well-known')) return { to: 'nowhere', url };
  if (path === '/health') return { to: 'health', url };
  if (path === '/version') return { to: 'version', url };
  return { to: url.startsWith('/') && !mayMeanInternal(url) ? 'app' : 'nowhere', url };
}

/** Names a route for metrics and traces. The services know their own routes in detail. */
export const patternOf = (route: Route): string => (route.to === 'service' ? route.service : route.to);
