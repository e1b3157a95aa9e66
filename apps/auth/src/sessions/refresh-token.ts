import { createHmac, timingSafeEqual } from 'node:crypto';

/**
 * A refresh token is `family.generation.proof`. The family is a secret of which only a hash is stored, as the
 * session's id; the proof is keyed with a salt that only the session holds. So the database alone cannot make a token,
 * a token alone cannot make its successor, and any instance can repeat a successor or recognise an old token.
 */
export interface RefreshToken {
  family: string;
  generation: number;
  proof: string;
}

const FORMAT = /^([\w-]{43})\.(0|[1-9]\d{0,14})\.([\w-]{43})$/;

const proofOf = (family: string, generation: number, salt: string): string =>
  createHmac('sha256', salt).update(`${family}.${generation}`).digest('base64url');

export const formatRefreshToken = (family: string, generation: number, salt: string): string =>
  `${family}.${generation}.${proofOf(family, generation, salt)}`;

export function parseRefreshToken(text: string): RefreshToken | undefined {
  const [, family, generation, proof] = FORMAT.exec(text) ?? [];
  return family && proof ? { family, generation: Number(generation), proof } : undefined;
}

export const isGenuine = ({ family, generation, proof }: RefreshToken, salt: string): boolean =>
  timingSafeEqual(Buffer.from(proof), Buffer.from(proofOf(family, generation, salt)));
