import type { CanActivate, ExecutionContext } from '@nestjs/common';
import type { Reflector } from '@nestjs/core';
import type { FastifyReply } from 'fastify';
import type { Admission } from '../overload/admission.ts';
import { Problem } from '../problem.ts';
import {
  type Authenticator,
  insufficientScope,
  invalidToken,
  requireScope,
  type ScopedCaller,
} from './authenticator.ts';
import { ACCESS_RULE, type AccessRule, type GuardedRequest } from './rules.ts';

/** Far above any token that Dogear issues. Longer ones are not worth a trip down the chain. */
const MAX_AUTHORIZATION_LENGTH = 4_096;

function assertAllowed(caller: ScopedCaller, rule: Exclude<AccessRule, 'public' | 'system'> | undefined): void {
  if (rule === undefined) throw new Problem(403, 'forbidden', 'This route is open to nobody.');
  if (rule === 'signed-in') return;
  if (rule === 'password-session' || rule === 'admin') {
    if (!caller.passwordSession) throw insufficientScope('This needs a session that was opened with the password.');
    if (rule === 'admin' && !caller.admin) throw insufficientScope('Only an admin may do this.');
  } else {
    requireScope(caller, rule);
  }
}

export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly authenticator: Authenticator,
    private readonly admission: Admission,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, [
      context.getHandler(),
      context.getClass(),
    ]);
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const request: GuardedRequest = reply.request;
    if (rule === 'public') {
      await this.admission.admitVisitor(reply);
      return true;
    }

    const { authorization } = request.headers;
    if (!authorization || authorization.length > MAX_AUTHORIZATION_LENGTH) {
      this.admission.countBadToken(reply);
      if (authorization) throw invalidToken();
      throw new Problem(401, 'unauthenticated', 'Sign in, and send the token as "Authorization: Bearer <token>".');
    }

    if (rule === 'system') {
      await this.authenticator.admitService(authorization, request.id);
    } else {
      request.caller = await this.admission.admitUser(reply, authorization);
      assertAllowed(request.caller, rule);
    }
    return true;
  }
}
