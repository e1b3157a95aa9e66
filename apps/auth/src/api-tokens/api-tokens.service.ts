import { randomBytes, randomUUID } from 'node:crypto';
import { API_TOKEN_PREFIX, MAX_API_TOKENS, type NewApiToken } from '@dogear/shared/contracts';
import { LOGGER, type Logger, outlastLease, Problem } from '@dogear/shared/service';
import { Inject, Injectable } from '@nestjs/common';
import { hashOf } from '../secrets/random-secret.ts';
import { type ApiTokenRecord, ApiTokensStore } from './api-tokens.store.ts';

const LAST_USED_STEP_MS = 60_000;

@Injectable()
export class ApiTokensService {
  constructor(
    private readonly store: ApiTokensStore,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async create(
    accountId: string,
    { name, scope, expires_at }: NewApiToken,
  ): Promise<{ record: ApiTokenRecord; token: string }> {
    if ((await this.store.count(accountId)) >= MAX_API_TOKENS) {
      throw new Problem(
        409,
        'too_many_api_tokens',
        `An account may have ${MAX_API_TOKENS} API tokens. Revoke one first.`,
      );
    }
    // Hex, so that a double click selects all of it.
    const token = API_TOKEN_PREFIX + randomBytes(32).toString('hex');
    const record = {
      id: randomUUID(),
      accountId,
      hash: hashOf(token),
      name,
      scope,
      createdAt: Date.now(),
      expiresAt: expires_at ? Date.parse(expires_at) : null,
      lastUsedAt: null,
    };
    await this.store.add(record);
    return { record, token };
  }

  list(accountId: string): Promise<ApiTokenRecord[]> {
    return this.store.list(accountId);
  }

  /** Undefined unless the token is stored and unexpired. */
  async findLive(token: string): Promise<ApiTokenRecord | undefined> {
    const record = await this.store.findByHash(hashOf(token));
    return record && (record.expiresAt ?? Infinity) > Date.now() ? record : undefined;
  }

  /** Never fails: a full disk must not stop a token from reading. */
  async noteUse(record: ApiTokenRecord): Promise<void> {
    if (Math.abs(Date.now() - (record.lastUsedAt ?? 0)) < LAST_USED_STEP_MS) return;
    await this.store
      .markUsed(record)
      .catch((err: unknown) => this.logger.debug({ err }, "An API token's last use could not be stored."));
  }

  /** Once this settles, no instance of any service accepts the token. */
  async revoke(accountId: string, id: string): Promise<void> {
    const wasThere = await this.store.remove(accountId, id);
    // Also if it was not: another call may have removed it a moment ago.
    await outlastLease();
    if (!wasThere) throw new Problem(404, 'api_token_not_found', 'You have no API token with this id.');
  }
}
