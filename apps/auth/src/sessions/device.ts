import type { FastifyRequest } from 'fastify';

/** Where a session was last used from, so that its owner can recognise it. */
export interface Device {
  userAgent: string | null;
  address: string | null;
}

export const deviceOf = ({ headers, ip }: FastifyRequest): Device => ({
  userAgent: headers['user-agent']?.slice(0, 300) ?? null,
  // Web sets this header to the one address that it trusts.
  address: String(headers['x-forwarded-for'] ?? ip).slice(0, 64),
});
