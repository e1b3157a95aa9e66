import { Problem } from '../problem.ts';

export interface ScopedCaller {
  /** Space-separated. */
  scope: string;
  /** Only auth knows these two, so only its routes can ask for them. */
  passwordSession?: boolean;
  admin?: boolean;
}

/** Each service provides one in its root module: `{ provide: Authenticator, useClass: ... }`. */
export abstract class Authenticator<Caller extends ScopedCaller = ScopedCaller> {
  /** Turns an Authorization header into the caller, or throws a 401 `Problem`. */
  abstract authenticate(authorization: string, requestId: string): Promise<Caller>;

  /** The same for all of one user's tokens, which thus share one allowance. */
  abstract userOf(caller: Caller): string;

  /** Throws a 401 `Problem` unless the header holds a system token. A service with `/internal` routes overrides it. */
  admitService(_authorization: string, _requestId: string): Promise<void> {
    return Promise.reject(invalidToken());
  }
}

/** RFC 6750 §3.1. `scope` is the one that would do, if there is one. */
export const insufficientScope = (detail: string, scope?: string): Problem =>
  new Problem(403, 'insufficient_scope', detail, {
    headers: {
      'www-authenticate': `Bearer realm="dogear", error="insufficient_scope"${scope ? `, scope="${scope}"` : ''}`,
    },
  });

export function requireScope(caller: ScopedCaller, scope: string): void {
  if (caller.scope.split(' ').includes(scope)) return;
  throw insufficientScope(`This needs a token with the scope ${scope}.`, scope);
}

/** RFC 6750 §3.1 */
export const invalidToken = (): Problem =>
  new Problem(401, 'invalid_token', 'The token is not valid, has expired or was revoked. Sign in again.', {
    headers: { 'www-authenticate': 'Bearer realm="dogear", error="invalid_token"' },
  });
