import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { breakingChanges } from './document-breaks.ts';

const BASELINE = readFileSync(new URL('baseline.json', import.meta.url), 'utf8');

function breaksOf(change) {
  const changed = JSON.parse(BASELINE);
  const { paths, components } = changed;
  const { Bookmark: answer, NewBookmark: body } = components.schemas;
  const { get: list, post: save } = paths['/bookmarks'];
  const query = Object.fromEntries(list.parameters.map((each) => [each.name, each]));
  change({ paths, schemas: components.schemas, answer, body, list, save, query });
  return breakingChanges(JSON.parse(BASELINE), changed).join('\n');
}

it.each([
  ['GET /bookmarks/count: the route was removed', ({ paths }) => delete paths['/bookmarks/count']],
  ['GET /bookmarks: answer 200[].rating was removed', ({ answer }) => delete answer.properties.rating],
  ['answer 201.url may now be missing', ({ answer }) => (answer.required = ['id'])],
  ['answer 201.title may now be null', ({ answer }) => (answer.properties.title.type = ['string', 'null'])],
  ['answer 201.tags[] may now be object', ({ answer }) => (answer.properties.tags.items = { type: 'object' })],
  ['answer 400.code was removed', ({ schemas }) => delete schemas.Problem.properties.code],
  ['answer 201 was removed', ({ save }) => delete save.responses[201]],
  ['answer 200 lost its header Link', ({ list }) => delete list.responses[200].headers],
  ['query parameter q is now required', ({ query }) => (query.q.required = true)],
  ['query parameter x is now required', ({ list }) => list.parameters.push({ name: 'x', in: 'query', required: true })],
  ['query parameter q was removed', ({ query }) => (query.q.name = 'text')],
  ['query parameter sort may no longer be "oldest"', ({ query }) => (query.sort.schema.enum = ['newest'])],
  ['query parameter limit changed its default', ({ query }) => (query.limit.schema.default = 7)],
  ['body.title is now required', ({ body }) => body.required.push('title')],
  ['body.rating may no longer be null', ({ body }) => body.properties.rating.anyOf.pop()],
  ['body.url changed its maxLength', ({ body }) => (body.properties.url.maxLength = 100)],
  ['body.url changed its minLength', ({ body }) => (body.properties.url.minLength = 9)],
  ['body.url changed its not', ({ body }) => (body.properties.url.not = { const: 'x' })],
  ['body now refuses other fields', ({ body }) => (body.additionalProperties = false)],
  ['is no longer enough', ({ list }) => list.security[0].bearer.push('bookmarks:write')],
  ['its id is no longer', ({ list }) => (list.operationId = 'other')],
])('finds that %s', (line, change) => expect(breaksOf(change)).toContain(line));

it.each([
  ['no change', () => {}],
  ['a new route', ({ paths, list }) => (paths['/new'] = { get: list })],
  ['a new answer field', ({ answer }) => [(answer.properties.x = { type: 'string' }), answer.required.push('x')]],
  ['an answer field that is never null now', ({ answer }) => (answer.properties.rating = { type: 'integer' })],
  ['a new optional parameter', ({ list }) => list.parameters.push({ name: 'x', in: 'query' })],
  ['a new choice', ({ query }) => query.sort.schema.enum.push('random')],
  ['a higher limit', ({ body }) => body.properties.url.maxLength++],
  ['other words', ({ body }) => (body.description = 'Other words.')],
  ['a schema written in place', ({ save, body }) => (save.requestBody.content['application/json'].schema = body)],
])('allows %s', (_name, change) => expect(breaksOf(change)).toBe(''));
