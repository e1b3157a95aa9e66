import { oauthErrorSchema } from '@dogear/shared/contracts';
import { ErrorsAs, Public } from '@dogear/shared/service';
import { applyDecorators, Header } from '@nestjs/common';
import { asOAuthError } from './oauth-errors.ts';

/** Open to pages of any site. With `*`, browsers let no cookie count. */
export const AnyOrigin = (): MethodDecorator => Header('access-control-allow-origin', '*');

/** A route that OAuth clients call: it checks their credentials itself, and words its errors as the RFCs do. */
export const ClientEndpoint = (): MethodDecorator =>
  applyDecorators(Public(), ErrorsAs(asOAuthError, oauthErrorSchema), Header('pragma', 'no-cache'));
