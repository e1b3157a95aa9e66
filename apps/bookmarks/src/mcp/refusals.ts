import { type ErrorAnswer, type Problem, publicHome } from '@dogear/shared/service';
import type { FastifyRequest } from 'fastify';

export const MCP_SCOPES = ['bookmarks:read', 'bookmarks:write'];

/** Open to pages of any site. Only a token opens this door, and no cookie, so a page gains nothing by itself. */
export const ANY_ORIGIN = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': 'www-authenticate, retry-after',
};

/** JSON-RPC 2.0 §5.1 */
const PARSE_ERROR = -32700;
const INTERNAL_ERROR = -32603;
const SERVER_ERROR = -32000;

/** RFC 9728 §5.1. The address stays under Dogear's sub-path, where every proxy passes it on. */
function challenge(problem: Problem, request: FastifyRequest): string {
  const metadata = `${publicHome(request)}/.well-known/oauth-protected-resource/api/mcp`;
  return `${problem.headers['www-authenticate']}, resource_metadata="${metadata}", scope="${MCP_SCOPES.join(' ')}"`;
}

export function asJsonRpcError(problem: Problem, request: FastifyRequest): ErrorAnswer {
  const { status, code, message } = problem;
  const number = code === 'malformed_json' ? PARSE_ERROR : status === 500 ? INTERNAL_ERROR : SERVER_ERROR;
  return {
    status,
    headers: { ...ANY_ORIGIN, ...(status === 401 && { 'www-authenticate': challenge(problem, request) }) },
    body: { jsonrpc: '2.0', id: null, error: { code: number, message, data: { code } } },
  };
}
