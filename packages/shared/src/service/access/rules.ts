import { createParamDecorator, type CustomDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Scope } from '../../contracts/auth.ts';
import type { ScopedCaller } from './authenticator.ts';

export type AccessRule = 'public' | 'signed-in' | Scope;
export type GuardedRequest = FastifyRequest & { caller?: ScopedCaller };

export const ACCESS_RULE = 'dogear:access';

// Each marks a route or a whole controller. A route with none of them is open to nobody.
export const Public = (): CustomDecorator => SetMetadata(ACCESS_RULE, 'public');
export const SignedIn = (): CustomDecorator => SetMetadata(ACCESS_RULE, 'signed-in');
export const Scoped = (scope: Scope): CustomDecorator => SetMetadata(ACCESS_RULE, scope);

/** What the service's `Authenticator` made of this request. */
export const CurrentCaller = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<GuardedRequest>().caller,
);
