import { createParamDecorator, type CustomDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Scope } from '../../contracts/auth.ts';
import type { ScopedCaller } from './authenticator.ts';

export type AccessRule = 'public' | 'signed-in' | 'password-session' | 'admin' | 'system' | Scope;
export type GuardedRequest = FastifyRequest & { caller?: ScopedCaller };

export const ACCESS_RULE = 'dogear:access';

// Each marks a route or a whole controller. A route with none of them is open to nobody.
export const Public = (): CustomDecorator => SetMetadata(ACCESS_RULE, 'public');
export const SignedIn = (): CustomDecorator => SetMetadata(ACCESS_RULE, 'signed-in');
export const Scoped = (scope: Scope): CustomDecorator => SetMetadata(ACCESS_RULE, scope);
/** Someone who signed in to Dogear itself: no API token, and no app that they have allowed. */
export const PasswordSession = (): CustomDecorator => SetMetadata(ACCESS_RULE, 'password-session');
/** The password session of an admin. */
export const Admin = (): CustomDecorator => SetMetadata(ACCESS_RULE, 'admin');
/** Another of Dogear's services, with a system token. Such a route has no current caller. */
export const System = (): CustomDecorator => SetMetadata(ACCESS_RULE, 'system');

/** What the service's `Authenticator` made of this request. */
export const CurrentCaller = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<GuardedRequest>().caller,
);
