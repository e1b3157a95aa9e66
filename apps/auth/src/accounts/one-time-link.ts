import { createHash } from 'node:crypto';
import type { OneTimeLink } from '@dogear/shared/contracts';
import { randomSecret } from '../secrets/random-secret.ts';

/** A token has 256 random bits, so a fast hash is enough to make the stored form useless. */
export const hashOfLinkToken = (token: string): string => createHash('sha256').update(token.trim()).digest('hex');

/** `page` is the full address of the page that takes the token. */
export function newOneTimeLink(page: string, expiresAt: number): { hash: string; link: OneTimeLink } {
  const token = randomSecret();
  const link = { token, url: `${page}#${token}`, expires_at: new Date(expiresAt).toISOString() };
  return { hash: hashOfLinkToken(token), link };
}
