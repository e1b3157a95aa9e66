import { type Scope, SCOPES } from '@dogear/shared/contracts';
import { publicHome } from '@dogear/shared/service';
import type { FastifyRequest } from 'fastify';
import { OAuthError } from './oauth-errors.ts';

export const MAX_PARAMETER_LENGTH = 4_096;

/**
 * Clients ask every server for scopes such as `offline_access`. RFC 6749 §3.3 and RFC 7591 §3.2.1 let a server leave
 * them out, if its answer says what it granted.
 */
export function knownScopesIn(text: string): Scope[] {
  return [...new Set(text.split(' '))].flatMap((name) => SCOPES.filter((scope) => scope === name));
}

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
    if (typeof value === 'string' && value.length <= MAX_PARAMETER_LENGTH) return value || undefined;
    throw new OAuthError(
      'invalid_request',
      `${name} must be given once, as at most ${MAX_PARAMETER_LENGTH} characters.`,
    );
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value === undefined) throw new OAuthError('invalid_request', `${name} is required.`);
    return value;
  }

  /** The known scopes among those asked for, or all of `allowed` if none are asked for. */
  scopesWithin(allowed: readonly string[]): Scope[] {
    const text = this.optional('scope')?.trim();
    if (!text) return SCOPES.filter((scope) => allowed.includes(scope));
    const asked = knownScopesIn(text);
    if (asked.length > 0 && asked.every((scope) => allowed.includes(scope))) {
      return SCOPES.filter((scope) => asked.includes(scope));
    }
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
