import { type JsonSchema, SchemaComparison } from './schema-breaks.ts';

type Content = Record<string, { schema?: JsonSchema }>;

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema?: JsonSchema;
}

interface Answer {
  $ref?: string;
  headers?: Record<string, unknown>;
  content?: Content;
}

/** Scopes by scheme. A route takes any one of its list. */
type Access = Record<string, string[]>;

interface Operation {
  operationId: string;
  security?: Access[];
  parameters?: Parameter[];
  requestBody?: { required?: boolean; content: Content };
  responses: Record<string, Answer>;
}

/** The part of OpenAPI 3.1 that Dogear's document uses. */
export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, JsonSchema>; responses: Record<string, Answer> };
}

function* contentBreaks(
  schemas: SchemaComparison,
  at: string,
  before: Content = {},
  after: Content = {},
): Generator<string> {
  for (const [type, { schema = {} }] of Object.entries(before)) {
    const now = after[type];
    yield* now ? schemas.breaks(schema, now.schema ?? {}, at) : [`${at} is no longer ${type}`];
  }
}

function* accessBreaks({ security: before = [] }: Operation, { security: after = [] }: Operation): Generator<string> {
  const satisfies = (held: Access, asked: Access): boolean =>
    Object.entries(asked).every(
      ([scheme, scopes]) => held[scheme] && scopes.every((one) => held[scheme]?.includes(one)),
    );
  for (const held of before.length > 0 ? before : [{}]) {
    if (after.length > 0 && !after.some((asked) => satisfies(held, asked))) {
      yield `access with ${JSON.stringify(held)} is no longer enough`;
    }
  }
}

function* requestBreaks(schemas: SchemaComparison, before: Operation, after: Operation): Generator<string> {
  const byLabel = ({ parameters = [] }: Operation): Map<string, Parameter> =>
    new Map(parameters.map((each) => [`${each.in} parameter ${each.name}`, each]));
  const [olds, news] = [byLabel(before), byLabel(after)];
  for (const [label, { schema = {} }] of olds) {
    const now = news.get(label);
    yield* now ? schemas.breaks(schema, now.schema ?? {}, label) : [`${label} was removed`];
  }
  for (const [label, { required }] of news)
    if (required && !olds.get(label)?.required) yield `${label} is now required`;
  if (after.requestBody?.required && !before.requestBody?.required) yield 'body is now required';
  yield* contentBreaks(schemas, 'body', before.requestBody?.content, after.requestBody?.content);
}

/** What would fail for a program that was written against `earlier`, one line each. */
export function breakingChanges(earlier: ApiDocument, later: ApiDocument): string[] {
  const requests = new SchemaComparison('request', earlier.components.schemas, later.components.schemas);
  const answers = new SchemaComparison('answer', earlier.components.schemas, later.components.schemas);
  const resolve = (answer: Answer | undefined, { components }: ApiDocument): Answer | undefined =>
    answer?.$ref ? components.responses[answer.$ref.replace('#/components/responses/', '')] : answer;

  function* operationBreaks(before: Operation, after: Operation | undefined): Generator<string> {
    if (!after) return yield 'the route was removed';
    // Generated clients name their methods by it.
    if (before.operationId !== after.operationId) yield `its id is no longer ${before.operationId}`;
    yield* accessBreaks(before, after);
    yield* requestBreaks(requests, before, after);
    for (const status of Object.keys(before.responses)) {
      const [old, now] = [resolve(before.responses[status], earlier), resolve(after.responses[status], later)];
      if (!now) {
        // A refusal may go.
        if (Number(status) < 400) yield `answer ${status} was removed`;
        continue;
      }
      for (const name of Object.keys(old?.headers ?? {})) {
        if (!now.headers?.[name]) yield `answer ${status} lost its header ${name}`;
      }
      yield* contentBreaks(answers, `answer ${status}`, old?.content, now.content);
    }
  }

  const lines = Object.entries(earlier.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, before]) =>
      [...operationBreaks(before, later.paths[path]?.[method])].map(
        (line) => `${method.toUpperCase()} ${path}: ${line}`,
      ),
    ),
  );
  return [...new Set(lines)];
}
