import { Injectable } from '@nestjs/common';
import { JwtSecretRequestType, JwtService } from '@nestjs/jwt';
import { type KeyPair, SigningKeys } from '../secrets/signing-keys.ts';
import type { SessionRecord } from './sessions.store.ts';

export const ACCESS_TOKEN_SECONDS = 15 * 60;
export const SYSTEM_TOKEN_SECONDS = 5 * 60;

const ISSUER = 'dogear-auth';
const USER_AUDIENCE = 'dogear-api';
const SYSTEM_AUDIENCE = 'dogear-internal';

// The last character of a signature has spare bits, which decoders ignore. A token should have one spelling.
const CANONICAL_SIGNATURE = /\.[\w-]{85}[AQgw]$/;

export interface Claims {
  sub: string;
  sid?: string;
  /** The generation of the refresh token that came with it. */
  gen?: number;
  iat: number;
  exp: number;
}

function keyIdIn(token: string): unknown {
  try {
    return (JSON.parse(Buffer.from(token.slice(0, token.indexOf('.')), 'base64url').toString()) as { kid: unknown })
      .kid;
  } catch {
    return undefined;
  }
}

const jwtFor = ({ privateKey, publicKey }: KeyPair): JwtService =>
  new JwtService({ secretOrKeyProvider: (use) => (use === JwtSecretRequestType.SIGN ? privateKey : publicKey) });

/** Short-lived JWTs. A user's names a stored session; a system token names a service, and has its own audience. */
@Injectable()
export class AccessTokens {
  constructor(private readonly keys: SigningKeys) {}

  issue({ id, accountId, generation, scope }: SessionRecord): string {
    return this.sign({ sub: accountId, sid: id, gen: generation, scope }, USER_AUDIENCE, ACCESS_TOKEN_SECONDS);
  }

  issueToService(service: string): string {
    return this.sign({ sub: service }, SYSTEM_AUDIENCE, SYSTEM_TOKEN_SECONDS);
  }

  /** Undefined unless the token is one of ours, unaltered and unexpired. */
  claimsIn(token: string): Claims | undefined {
    return this.verify(token, USER_AUDIENCE);
  }

  /** The service that a system token was issued to. Undefined for any other token. */
  serviceIn(token: string): string | undefined {
    return this.verify(token, SYSTEM_AUDIENCE)?.sub;
  }

  private sign(claims: object, audience: string, expiresIn: number): string {
    const key = this.keys.current();
    return jwtFor(key).sign(claims, { issuer: ISSUER, audience, algorithm: 'ES256', keyid: key.id, expiresIn });
  }

  private verify(token: string, audience: string): Claims | undefined {
    const key = CANONICAL_SIGNATURE.test(token) ? this.keys.find(keyIdIn(token)) : undefined;
    try {
      return key && jwtFor(key).verify<Claims>(token, { issuer: ISSUER, audience, algorithms: ['ES256'] });
    } catch {
      return undefined;
    }
  }
}
