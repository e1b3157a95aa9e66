import {
  type ApiToken,
  apiTokenSchema,
  type CreatedApiToken,
  createdApiTokenSchema,
  type NewApiToken,
  newApiTokenSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, PasswordSession } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { ApiTokensService } from './api-tokens.service.ts';
import type { ApiTokenRecord } from './api-tokens.store.ts';

const isoTime = (time: number): string => new Date(time).toISOString();

const viewOf = ({ id, name, scope, createdAt, expiresAt, lastUsedAt }: ApiTokenRecord): ApiToken => ({
  id,
  name,
  scope,
  created_at: isoTime(createdAt),
  expires_at: expiresAt === null ? null : isoTime(expiresAt),
  last_used_at: lastUsedAt === null ? null : isoTime(lastUsedAt),
});

@PasswordSession()
@Controller('auth/api-tokens')
export class ApiTokensController {
  constructor(private readonly tokens: ApiTokensService) {}

  @Post()
  @Operation('createApiToken', 'Make an API token', {
    description: '`scope` is a space-separated list. The token is never shown again.',
    returns: createdApiTokenSchema,
    also: { 409: '`too_many_api_tokens`.' },
  })
  async create(
    @CurrentCaller() { account }: SessionCaller,
    @Body({ schema: newApiTokenSchema }) wanted: NewApiToken,
  ): Promise<CreatedApiToken> {
    const { record, token } = await this.tokens.create(account.id, wanted);
    return { ...viewOf(record), token };
  }

  @Get()
  @Operation('listApiTokens', 'List your API tokens', { returns: [apiTokenSchema] })
  async list(@CurrentCaller() { account }: SessionCaller): Promise<ApiToken[]> {
    return (await this.tokens.list(account.id)).map(viewOf);
  }

  @Delete(':id')
  @HttpCode(204)
  @Operation('revokeApiToken', 'Revoke an API token')
  revoke(@CurrentCaller() { account }: SessionCaller, @Param('id') id: string): Promise<void> {
    return this.tokens.revoke(account.id, id);
  }
}
