import type { ModulesContainer } from '@nestjs/core';
import type * as z from 'zod';
import { Responses } from './responses.ts';
import { type Route, routesOf } from './routes.ts';
import { Schemas } from './schemas.ts';
import type { ApiOperation, ApiParameter, ApiPart, JsonSchema } from './types.ts';

const TEXT: JsonSchema = { type: 'string' };
const FILE: JsonSchema = { type: 'string', format: 'binary' };
const PARAMETER = /:(\w+)/g;

function securityOf({ access, credentials }: Route): ApiOperation['security'] {
  // The empty requirement says that it may also be called with none of them.
  if (credentials) return [{}, ...credentials.map((scheme) => ({ [scheme]: [] }))];
  if (access === 'public' || access === undefined) return [];
  if (access === 'password-session') return [{ session: [] }];
  if (access === 'admin') return [{ session: ['admin'] }];
  const scopes = access === 'signed-in' ? [] : [access];
  return [{ bearer: scopes }, { basic: scopes }, { oauth2: scopes }];
}

function queryParameter(name: string, schema: z.ZodType | undefined, schemas: Schemas): ApiParameter {
  const absent = schema?.safeParse(undefined);
  const json = schema ? { ...schemas.of(schema), default: absent?.data } : TEXT;
  return { name, in: 'query', required: absent?.success === false, schema: json };
}

function parametersOf({ path, params, query, reads = {} }: Route, schemas: Schemas): ApiParameter[] {
  return [
    ...[...path.matchAll(PARAMETER)].map(([, name = '']): ApiParameter => {
      const schema = params[name];
      return { name, in: 'path', required: true, schema: schema ? schemas.of(schema) : TEXT };
    }),
    ...Object.entries(query).map(([name, schema]) => queryParameter(name, schema, schemas)),
    ...Object.entries(reads).map(([name, description]): ApiParameter => ({
      name,
      in: 'header',
      required: false,
      description,
      schema: TEXT,
    })),
  ];
}

function requestBodyOf({ body, marks }: Route, schemas: Schemas): ApiOperation['requestBody'] {
  if (marks.rawBody) {
    const form: JsonSchema = { type: 'object', properties: { file: FILE }, required: ['file'] };
    return {
      required: true,
      content: { 'application/octet-stream': { schema: FILE }, 'multipart/form-data': { schema: form } },
    };
  }
  if (!body) return undefined;
  const type = marks.acceptsForm ? 'application/x-www-form-urlencoded' : 'application/json';
  return { required: !body.safeParse(undefined).success, content: { [type]: { schema: schemas.of(body) } } };
}

/** Describes what web passes on as `/api/<name>`, which leaves out `/internal` and the doors of other protocols. */
export function describeService(name: string, modules: ModulesContainer): ApiPart {
  const schemas = new Schemas();
  const responses = new Responses(schemas);
  const paths: ApiPart['paths'] = {};
  for (const route of routesOf(modules)) {
    if (route.path.split('/')[1] !== name) continue;
    (paths[route.path.replace(PARAMETER, '{$1}')] ??= {})[route.method] = {
      operationId: route.id,
      summary: route.summary,
      description: route.description,
      security: securityOf(route),
      parameters: parametersOf(route, schemas),
      requestBody: requestBodyOf(route, schemas),
      responses: responses.of(route),
    };
  }
  return { paths, components: { schemas: schemas.named, responses: responses.shared } };
}
