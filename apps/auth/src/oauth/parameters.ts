import { type Scope, SCOPES } from '@dogear/shared/contracts';
import { publicHome } from '@dogear/shared/service';
import type { FastifyRequest } from 'fastify';
import { OAuthError } from './oauth-errors.ts';

const MAX_LENGTH = 4_096;

/** Web's root, which is where clients look for the metadata. */
export const issuerOf = (request: FastifyRequest): string => publicHome(request);

/** A query or a body, read as RFC 6749 §3.1 says: an empty value is a missing one, and none may be repeated. */
export class OAuthParameters {
  private readonly values: Record<string, unknown>;

  constructor(values: unknown) {
    this.values = { ...(typeof values === 'object' && values) };
  }

  optional(name: string): string | undefined {
    const value = this.values[name] ?? '';
    if (typeof value === 'string' && value.length <= MAX_LENGTH) return value || undefined;
    throw new OAuthError('invalid_request', `${name} must be given once, as at most ${MAX_LENGTH} characters.`);
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value === undefined) throw new OAuthError('invalid_request', `${name} is required.`);
    return value;
  }

  /** The scopes asked for, or all of `allowed` if none are. */
  scopesWithin(allowed: readonly string[]): Scope[] {
    const asked = this.optional('scope')?.match(/[^ ]+/g) ?? allowed;
    if (asked.every((scope) => allowed.includes(scope))) return SCOPES.filter((scope) => asked.includes(scope));
    throw new OAuthError('invalid_scope', `The scopes that can be asked for here are: ${allowed.join(' ') || 'none'}.`);
  }

  /** RFC 8707. Dogear is one resource, so any address inside it names that one. */
  assertResourceIsIn(issuer: string): void {
    const root = new URL(`${issuer}/`).href;
    for (const resource of [this.values.resource ?? []].flat()) {
      if (resource === '') continue;
      const url = typeof resource === 'string' && !resource.includes('#') ? URL.parse(resource) : null;
      if (url && `${url.origin}${url.pathname}/`.startsWith(root)) continue;
      throw new OAuthError('invalid_target', `resource must be an address under ${issuer}.`);
    }
  }
}
