import { hash } from 'node:crypto';
import { textSchema } from '@dogear/shared/contracts';
import { parseInput } from '@dogear/shared/service';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

/** A request that its sender may repeat after a lost answer. */
export interface KeyedRequest {
  key: string;
  /** A hash of all that it asks, since a key is good for one request. */
  fingerprint: string;
}

const keySchema = textSchema(200).min(1, 'must not be empty');

export const IdempotencyKey = createParamDecorator(
  (_data: unknown, context: ExecutionContext): KeyedRequest | undefined => {
    const { headers, method, url, body } = context.switchToHttp().getRequest<FastifyRequest>();
    const key = headers['idempotency-key'];
    if (key === undefined) return undefined;
    const fingerprint = hash('sha256', JSON.stringify([method, url, body]), 'base64url');
    return { key: parseInput(keySchema, key, 'Idempotency-Key'), fingerprint };
  },
);

const reads = { 'Idempotency-Key': 'The same request with the same key does nothing twice, and gets the same answer.' };

/** For `@Operation`. */
export const READS_KEY = { reads };
export const KEY_REFUSALS = {
  409: '`action_unfinished`: the request with this key still runs on another instance, or was cut short.',
  422: '`key_reused`: this key came with another request.',
};
