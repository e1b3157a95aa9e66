import type { CallerAddresses } from '@dogear/shared/service';
import type { FastifyRequest } from 'fastify';

/** Where a session was last used from, so that its owner can recognise it. */
export interface Device {
  userAgent: string | null;
  address: string | null;
}

export const deviceOf = (request: FastifyRequest, addresses: CallerAddresses): Device => ({
  userAgent: request.headers['user-agent']?.slice(0, 300) ?? null,
  address: addresses.exact(request)?.toString().slice(0, 64) ?? null,
});
