import { STATUS_CODES } from 'node:http';
import { problemSchema } from '../../contracts/index.ts';
import type { Route } from './routes.ts';
import type { Schemas } from './schemas.ts';
import type { ApiOperation, ApiResponse, Content } from './types.ts';

const hasBody = ({ body, marks }: Route): boolean => body !== undefined || marks.rawBody === true;
const hasParams = ({ path }: Route): boolean => path.includes(':');
const takesInput = (route: Route): boolean =>
  hasBody(route) || hasParams(route) || Object.keys({ ...route.query, ...route.reads }).length > 0;

/** The refusals that follow from how a route is built, so that no route has to declare them. */
const COMMON: Record<number, [applies: (route: Route) => boolean, description: string]> = {
  400: [takesInput, 'The request is not valid.'],
  401: [
    ({ access, credentials }) => access !== 'public' || credentials !== undefined,
    'The credentials are missing, wrong, expired or revoked.',
  ],
  403: [
    ({ access }) => access !== 'public' && access !== 'signed-in',
    '`insufficient_scope`: the token may not do this.',
  ],
  404: [hasParams, 'There is no such thing, or it belongs to another user.'],
  406: [({ marks }) => marks.produces?.length !== 0, '`Accept` allows no type that this route answers with.'],
  413: [hasBody, 'The body is too large.'],
  415: [({ body }) => body !== undefined, 'The body is compressed, or of a type that this route does not take.'],
  429: [() => true, '`rate_limited` or `too_many_at_once`: you are over a limit on load, and nothing was done.'],
  503: [() => true, 'An outage, or `server_busy`. Never a sign-out: try again.'],
};

const RETRY_AFTER = { 'Retry-After': 'How many seconds to wait.' };
const REFUSAL_HEADERS: Record<number, Record<string, string>> = {
  401: { 'WWW-Authenticate': 'The challenge.' },
  429: RETRY_AFTER,
  503: RETRY_AFTER,
};

const headersOf = (headers: Record<string, string> | undefined): ApiResponse['headers'] =>
  headers &&
  Object.fromEntries(
    Object.entries(headers).map(([name, description]) => [name, { description, schema: { type: 'string' } }]),
  );

/** Describes routes' answers, and collects the refusals that many of them share. */
export class Responses {
  readonly shared: Record<string, ApiResponse> = {};

  constructor(private readonly schemas: Schemas) {}

  of(route: Route): ApiOperation['responses'] {
    const { status, also = {}, sets } = route;
    const responses: ApiOperation['responses'] = {
      [status]: { description: STATUS_CODES[status] ?? '', headers: headersOf(sets), content: this.success(route) },
    };
    for (const [code, [applies, description]] of Object.entries(COMMON)) {
      if (!applies(route) || code in also) continue;
      const name = (route.marks.errorsAs ? 'OAuth' : '') + STATUS_CODES[code]?.replaceAll(' ', '');
      this.shared[name] ??= this.refusal(route, Number(code), description);
      responses[code] = { $ref: `#/components/responses/${name}` };
    }
    for (const [code, own] of Object.entries(also)) {
      const [applies, common] = COMMON[Number(code)] ?? [];
      const description = applies?.(route) ? `${own} Or: ${common}` : own;
      responses[code] = Number(code) < 400 ? { description } : this.refusal(route, Number(code), description);
    }
    if (route.reportsOutage) {
      const content = { ...this.success(route), ...this.refusal(route, 503, '').content };
      responses[503] = { description: 'A check fails, or the service is down.', content };
    }
    return responses;
  }

  private success({ returns, types, marks }: Route): Content | undefined {
    const schema = Array.isArray(returns)
      ? { type: 'array' as const, items: this.schemas.of(returns[0]) }
      : returns && this.schemas.of(returns);
    const all = types ?? (marks.produces?.length ? marks.produces : schema && ['application/json']);
    return all && Object.fromEntries(all.map((type) => [type, type === 'application/json' ? { schema } : {}]));
  }

  private refusal({ marks: { errorsAs, errorSchema } }: Route, status: number, description: string): ApiResponse {
    const problem = { 'application/problem+json': { schema: this.schemas.of(problemSchema) } };
    const own = errorsAs && { 'application/json': { schema: errorSchema && this.schemas.of(errorSchema) } };
    // Web answers for a service that is down, and knows no protocol's form.
    const content = status === 503 ? { ...own, ...problem } : (own ?? problem);
    return { description, headers: headersOf(REFUSAL_HEADERS[status]), content };
  }
}
