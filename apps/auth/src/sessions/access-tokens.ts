import { createHash, createPrivateKey, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { JwtSecretRequestType, JwtService } from '@nestjs/jwt';
import { SecretsStore } from '../secrets/secrets.store.ts';
import type { SessionRecord } from './sessions.store.ts';

export const ACCESS_TOKEN_SECONDS = 15 * 60;
export const SYSTEM_TOKEN_SECONDS = 5 * 60;

const PARTIES = { issuer: 'dogear-auth', audience: 'dogear-api' };
const SYSTEM_PARTIES = { ...PARTIES, audience: 'dogear-internal' };

// The last character of a signature has spare bits, which decoders ignore. A token should have one spelling.
const CANONICAL_SIGNATURE = /\.[\w-]{85}[AQgw]$/;

const generateSigningKey = (): string =>
  generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();

/** Short-lived JWTs that each name a stored session. */
@Injectable()
export class AccessTokens implements OnModuleInit {
  private jwt!: JwtService;

  constructor(private readonly secrets: SecretsStore) {}

  async onModuleInit(): Promise<void> {
    // Key objects, because parsing PEM for each token would cost more than checking it.
    const privateKey = createPrivateKey(await this.secrets.obtain('signing-key', generateSigningKey));
    const publicKey = createPublicKey(privateKey);
    const fingerprint = createHash('sha256').update(publicKey.export({ type: 'spki', format: 'der' }));
    const keyid = fingerprint.digest('base64url').slice(0, 12);
    this.jwt = new JwtService({
      secretOrKeyProvider: (use) => (use === JwtSecretRequestType.SIGN ? privateKey : publicKey),
      signOptions: { ...PARTIES, algorithm: 'ES256', keyid, expiresIn: ACCESS_TOKEN_SECONDS },
      verifyOptions: { ...PARTIES, algorithms: ['ES256'] },
    });
  }

  issue({ id, accountId, scope }: SessionRecord): string {
    return this.jwt.sign({ sub: accountId, sid: id, scope });
  }

  issueToService(service: string): string {
    return this.jwt.sign({ sub: service }, { ...SYSTEM_PARTIES, expiresIn: SYSTEM_TOKEN_SECONDS });
  }

  /** The service that a system token was issued to. Undefined for any other token. */
  serviceIn(token: string): string | undefined {
    if (!CANONICAL_SIGNATURE.test(token)) return undefined;
    try {
      return this.jwt.verify<{ sub: string }>(token, SYSTEM_PARTIES).sub;
    } catch {
      return undefined;
    }
  }

  /** Undefined unless the token is one of ours, unaltered and unexpired. */
  sessionIdIn(token: string): string | undefined {
    if (!CANONICAL_SIGNATURE.test(token)) return undefined;
    try {
      return this.jwt.verify<{ sid: string }>(token).sid;
    } catch {
      return undefined;
    }
  }
}
