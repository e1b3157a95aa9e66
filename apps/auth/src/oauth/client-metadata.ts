import { SCOPES, textSchema } from '@dogear/shared/contracts';
import * as z from 'zod';
import { OAuthError } from './oauth-errors.ts';
import { knownScopesIn, MAX_PARAMETER_LENGTH } from './parameters.ts';
import { isRegistrable } from './redirect-uris.ts';

export const GRANT_TYPES = ['authorization_code', 'refresh_token', 'client_credentials'];
export const SECRET_METHODS = ['client_secret_basic', 'client_secret_post'] as const;
export const AUTH_METHODS = [...SECRET_METHODS, 'none'] as const;

const MAX_URI_LENGTH = 1_000;
const MAX_REDIRECT_URIS = 10;

/** Controls and changes of direction, with which a name could rearrange the text around it. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}]/gu;

const listOf = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item, 'must be a list');

// RFC 7591 §2: what is not understood is ignored, and the answer says what was registered.
export const metadataSchema = z.object(
  {
    redirect_uris: listOf(
      textSchema(MAX_URI_LENGTH).refine(
        isRegistrable,
        'must be https, http on loopback or a private-use scheme, with no fragment or wildcard',
      ),
    )
      .max(MAX_REDIRECT_URIS, `must have at most ${MAX_REDIRECT_URIS} addresses`)
      .default([]),
    client_name: textSchema(100)
      .default('')
      .transform((name) => name.replace(UNPRINTABLE, ' ').trim() || 'Unnamed app'),
    client_uri: textSchema(MAX_URI_LENGTH)
      .regex(/^https?:\/\/[!-~]+$/, 'must be an http or https address')
      .optional(),
    token_endpoint_auth_method: z
      .enum(AUTH_METHODS, `must be one of ${AUTH_METHODS.join(', ')}`)
      .default('client_secret_basic'),
    grant_types: listOf(textSchema(200))
      .default(['authorization_code', 'refresh_token'])
      .transform((types) => GRANT_TYPES.filter((type) => types.includes(type)))
      .refine(
        (types) => types.some((type) => type !== 'refresh_token'),
        'must include authorization_code or client_credentials',
      ),
    response_types: listOf(z.literal('code', 'must be code')).optional(),
    scope: textSchema(MAX_PARAMETER_LENGTH)
      .default(SCOPES.join(' '))
      .transform(knownScopesIn)
      .refine((scopes) => scopes.length > 0, `must name at least one of ${SCOPES.join(', ')}`),
  },
  'must be a JSON object',
);
export type ClientMetadata = z.infer<typeof metadataSchema>;

/** Some libraries write null or nothing for a field that they leave out. */
const withoutBlanks = (body: unknown): unknown =>
  typeof body === 'object' && body !== null && !Array.isArray(body)
    ? Object.fromEntries(Object.entries(body).filter(([, value]) => value !== null && value !== ''))
    : body;

export function parseClientMetadata(body: unknown): ClientMetadata {
  const { data, error } = metadataSchema.safeParse(withoutBlanks(body));
  if (!data) {
    const [issue] = error.issues;
    const field = String(issue?.path[0] ?? 'The body');
    const code = field === 'redirect_uris' ? 'invalid_redirect_uri' : 'invalid_client_metadata';
    throw new OAuthError(code, `${field} ${issue?.message}.`);
  }
  if (data.grant_types.includes('authorization_code') && data.redirect_uris.length === 0) {
    throw new OAuthError('invalid_redirect_uri', 'redirect_uris is required for authorization_code.');
  }
  if (data.grant_types.includes('client_credentials') && data.token_endpoint_auth_method === 'none') {
    throw new OAuthError('invalid_client_metadata', 'client_credentials needs a client with a secret.');
  }
  return data;
}
