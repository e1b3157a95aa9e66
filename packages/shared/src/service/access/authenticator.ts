import { Problem } from '../problem.ts';

export interface ScopedCaller {
  /** Space-separated. */
  scope: string;
}

/** Each service provides one in its root module: `{ provide: Authenticator, useClass: ... }`. */
export abstract class Authenticator<Caller extends ScopedCaller = ScopedCaller> {
  /** Turns an Authorization header into the caller, or throws a 401 `Problem`. */
  abstract authenticate(authorization: string, requestId: string): Promise<Caller>;
}

/** RFC 6750 §3.1 */
export const invalidToken = (): Problem =>
  new Problem(401, 'invalid_token', 'The token is not valid, has expired or was revoked. Sign in again.', {
    headers: { 'www-authenticate': 'Bearer realm="dogear", error="invalid_token"' },
  });
