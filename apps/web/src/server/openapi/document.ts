import type { Scope } from '@dogear/shared/contracts';
import { type ApiPart, type SecurityScheme, type Upstream, VERSION } from '@dogear/shared/service';
import * as z from 'zod';
import { type Section, sectionOf, SECTIONS } from './sections.ts';

type SecuritySchemes = Record<SecurityScheme, { type: string; description: string; scheme?: string; flows?: object }>;

export interface ApiDocument extends ApiPart {
  openapi: string;
  info: { title: string; version: string; description: string; license: object };
  servers: [{ url: string }];
  tags: Section[];
  components: ApiPart['components'] & { securitySchemes: SecuritySchemes };
}

const DESCRIPTION = [
  'Bodies are JSON, times are ISO 8601 in UTC, and ids are strings. Every answer carries `X-Request-Id`, which is yours if you sent one.',
  "An error is an RFC 9457 problem document: branch on `code`, and show `detail`. A 400 for invalid fields also lists `errors`, each with a `field` and a `message`. OAuth2's own endpoints answer in the form of RFC 6749.",
].join('\n\n');

const SCOPES: Record<Scope, string> = {
  'bookmarks:read': 'Read, search and export bookmarks',
  'bookmarks:write': 'Save, edit, import and delete bookmarks',
  'profile:read': 'Read the profile',
  'profile:write': 'Edit the profile',
};

function securitySchemes(api: string): SecuritySchemes {
  const grant = { tokenUrl: `${api}/auth/oauth/token`, scopes: SCOPES };
  const authorizationCode = { ...grant, authorizationUrl: `${api}/auth/oauth/authorize`, refreshUrl: grant.tokenUrl };
  return {
    bearer: {
      type: 'http',
      scheme: 'bearer',
      description: 'An API token from the settings, or any access token, as `Authorization: Bearer …`.',
    },
    basic: {
      type: 'http',
      scheme: 'basic',
      description: 'An API token as the password of HTTP Basic. The username is ignored.',
    },
    oauth2: {
      type: 'oauth2',
      description: 'For an app that others use: a code with PKCE, or client credentials. Apps register themselves.',
      flows: { authorizationCode, clientCredentials: grant },
    },
    session: {
      type: 'http',
      scheme: 'bearer',
      description: 'The access token of `POST /auth/token`. Only this one can manage an account.',
    },
    client: {
      type: 'http',
      scheme: 'basic',
      description: "An OAuth2 app's id and secret, unless they are in the form.",
    },
  };
}

const table = z.record(z.string(), z.unknown());
const partSchema = z.object({
  paths: table,
  components: z.object({ schemas: table, responses: table }),
}) as unknown as z.ZodType<ApiPart>;

const joined = <Value>(tables: Record<string, Value>[]): Record<string, Value> =>
  Object.fromEntries(tables.flatMap((each) => Object.entries(each)).toSorted(([a], [b]) => (a < b ? -1 : 1)));

/** Asks each time, since a service that runs apart may have been upgraded. `api` is the address of `/api`. */
export async function buildDocument(services: Upstream[], api: string): Promise<ApiDocument> {
  const parts = await Promise.all(services.map((service) => service.get('/openapi', partSchema)));
  const paths = joined(parts.map((part) => part.paths));
  for (const [path, methods] of Object.entries(paths)) {
    for (const operation of Object.values(methods)) operation.tags = [sectionOf(path)];
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Dogear', version: VERSION, description: DESCRIPTION, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: api }],
    tags: SECTIONS,
    paths,
    components: {
      schemas: joined(parts.map(({ components }) => components.schemas)),
      responses: joined(parts.map(({ components }) => components.responses)),
      securitySchemes: securitySchemes(api),
    },
  };
}
