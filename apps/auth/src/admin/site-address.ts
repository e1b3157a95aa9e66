import { publicOrigin, publicPath, type Settings } from '@dogear/shared/service';
import type { FastifyRequest } from 'fastify';

/** Where the web app is: DOGEAR_PUBLIC_URL, or else the address at which this admin reached it. */
export function siteAddress(request: FastifyRequest, { publicUrl, publicUrlIsSet }: Settings): string {
  if (publicUrlIsSet || request.headers['x-forwarded-host'] === undefined) return publicUrl;
  return publicOrigin(request) + publicPath(request, '').replace(/\/api$/, '');
}
