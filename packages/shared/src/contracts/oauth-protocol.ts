// The messages of OAuth2's own endpoints. Auth reads the requests field by field, since each fault has its own error.
import * as z from 'zod';
import { tokensSchema } from './auth.ts';

const text = z.string().optional();
const list = z.array(z.string());
const client = { client_id: text, client_secret: text };

export const oauthErrorSchema = z.object({ error: z.string(), error_description: z.string() });

export const authorizationQuerySchema = z.object({
  response_type: z.literal('code'),
  client_id: z.string(),
  redirect_uri: text,
  code_challenge: z.string(),
  code_challenge_method: z.literal('S256'),
  scope: text,
  state: text,
  resource: text,
});

export const grantRequestSchema = z.object({
  grant_type: z.enum(['authorization_code', 'refresh_token', 'client_credentials']),
  code: text,
  code_verifier: text,
  redirect_uri: text,
  refresh_token: text,
  scope: text,
  resource: text,
  ...client,
});

export const grantSchema = tokensSchema.partial({ scope: true, username: true });

export const presentedTokenSchema = z.object({ token: z.string(), ...client });

export const introspectionSchema = z.object({
  active: z.boolean(),
  client_id: text,
  scope: text,
  sub: text,
  username: text,
  token_type: z.literal('Bearer').optional(),
  iat: z.int().optional(),
  exp: z.int().optional(),
});
export type Introspection = z.infer<typeof introspectionSchema>;

export const registeredClientSchema = z.object({
  client_id: z.string(),
  client_id_issued_at: z.int(),
  client_secret: text,
  client_secret_expires_at: z.int().optional(),
  client_name: z.string(),
  client_uri: text,
  redirect_uris: list,
  grant_types: list,
  response_types: list,
  token_endpoint_auth_method: z.string(),
  scope: z.string(),
});

export const serverMetadataSchema = z.looseObject({
  issuer: z.string(),
  authorization_endpoint: z.string(),
  token_endpoint: z.string(),
  registration_endpoint: z.string(),
  revocation_endpoint: z.string(),
  introspection_endpoint: z.string(),
  scopes_supported: list,
});
