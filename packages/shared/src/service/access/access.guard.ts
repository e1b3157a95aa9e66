import type { CanActivate, ExecutionContext } from '@nestjs/common';
import type { Reflector } from '@nestjs/core';
import type { Scope } from '../../contracts/auth.ts';
import { Problem } from '../problem.ts';
import { type Authenticator, invalidToken, type ScopedCaller } from './authenticator.ts';
import { ACCESS_RULE, type AccessRule, type GuardedRequest } from './rules.ts';

/** Far above any token that Dogear issues. Longer ones are not worth a trip down the chain. */
const MAX_AUTHORIZATION_LENGTH = 4_096;

// RFC 6750 §3.1
function assertScope(caller: ScopedCaller, scope: Scope): void {
  if (caller.scope.split(' ').includes(scope)) return;
  throw new Problem(403, 'insufficient_scope', `This needs a token with the scope ${scope}.`, {
    headers: { 'www-authenticate': `Bearer realm="dogear", error="insufficient_scope", scope="${scope}"` },
  });
}

export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly authenticator: Authenticator,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, [
      context.getHandler(),
      context.getClass(),
    ]);
    if (rule === 'public') return true;

    const request = context.switchToHttp().getRequest<GuardedRequest>();
    const { authorization } = request.headers;
    if (!authorization) {
      throw new Problem(401, 'unauthenticated', 'Sign in, and send the token as "Authorization: Bearer <token>".');
    }
    if (authorization.length > MAX_AUTHORIZATION_LENGTH) throw invalidToken();
    request.caller = await this.authenticator.authenticate(authorization, request.id);

    if (rule === undefined) throw new Problem(403, 'forbidden', 'This route is open to nobody.');
    if (rule !== 'signed-in') assertScope(request.caller, rule);
    return true;
  }
}
