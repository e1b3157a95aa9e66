import { API_TOKEN_PREFIX } from '@dogear/shared/contracts';

export const bearerTokenIn = (authorization: string): string | undefined => /^Bearer +(\S+)$/i.exec(authorization)?.[1];

/** An API token is a bearer token, or the password of HTTP Basic with any username. */
export function apiTokenIn(authorization: string): string | undefined {
  const basic = /^Basic +([A-Za-z\d+/]+={0,2})$/i.exec(authorization)?.[1];
  const token = basic ? /:(.*)$/s.exec(Buffer.from(basic, 'base64').toString())?.[1] : bearerTokenIn(authorization);
  return token?.startsWith(API_TOKEN_PREFIX) ? token : undefined;
}
