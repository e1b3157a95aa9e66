import { createHash, randomBytes } from 'node:crypto';

export const randomSecret = (): string => randomBytes(32).toString('base64url');

/** Enough for a random secret, which cannot be guessed as a password can. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('base64url');
