import { AcceptsForm, ErrorsAs, Produces } from '@dogear/shared/service';
import { applyDecorators } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { partsOf, rootPath } from './addresses.ts';
import { linkdingError } from './errors.ts';
import { readMultipart } from './multipart.ts';

/** The release of linkding whose protocol this is. Clients refuse a server whose version is too low. */
export const PROTOCOL_VERSION = '1.46.2';

export const LinkdingRoute = (): MethodDecorator =>
  applyDecorators(ErrorsAs(linkdingError), AcceptsForm(readMultipart), Produces());

/** What must happen before the guard: paths end in a slash, and `Token` is another name for `Bearer`. */
export function keepConventions(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
  if (!request.url.startsWith('/linkding/api/')) return done();
  const { path, search } = partsOf(request);
  if (!path.endsWith('/')) return void reply.redirect(rootPath(request, `${path}/${search}`), 301);
  const { headers } = request.raw;
  if (headers.authorization) headers.authorization = headers.authorization.replace(/^Token +/i, 'Bearer ');
  done();
}
