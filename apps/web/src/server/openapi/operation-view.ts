import { type ApiOperation, type ApiResponse, type JsonSchema, type Markup, markup } from '@dogear/shared/service';
import type { ApiDocument } from './document.ts';
import { prose } from './prose.ts';
import { type Field, fieldList, fieldsOf, nameIn, typeOf } from './schema-view.ts';

export interface Entry extends ApiOperation {
  method: string;
  path: string;
}

interface Body {
  type: string;
  fields: Field[];
}

function bodyOf({ requestBody }: Entry, { components }: ApiDocument): Body | undefined {
  const [type, { schema = {} } = {}] = Object.entries(requestBody?.content ?? {}).at(-1) ?? [];
  return type
    ? { type, fields: fieldsOf(schema.$ref ? (components.schemas[nameIn(schema.$ref)] ?? {}) : schema) }
    : undefined;
}

function accessOf({ security: [first] }: Entry): string {
  if (first?.session)
    return first.session.length > 0 ? "Needs an admin's password session." : 'Needs a password session.';
  if (first?.bearer)
    return first.bearer.length > 0 ? `Needs the scope \`${first.bearer.join(' ')}\`.` : 'Needs a token of any scope.';
  return first ? "Takes an app's own credentials." : 'Needs no token.';
}

const placeholder = ({ type }: JsonSchema): unknown => (type === 'array' ? ['…'] : type === 'boolean' ? true : '…');

function curlBody({ type, fields }: Body): string {
  const needed = fields.filter(({ required }) => required);
  if (type === 'multipart/form-data') return '-F file=@bookmarks.html';
  if (type !== 'application/json') return needed.map(({ name }) => `-d ${name}=…`).join(' ');
  return `--json '${JSON.stringify(Object.fromEntries(needed.map(({ name, schema }) => [name, placeholder(schema)])))}'`;
}

function curlOf({ method, path, parameters, security: [first] }: Entry, body: Body | undefined, api: string): string {
  const query = parameters.filter((each) => each.in === 'query' && each.required).map(({ name }) => `${name}=…`);
  const url = api + path.replace(/\{(\w+)\}/g, (_whole, name: string) => `$${name.toUpperCase()}`);
  return [
    `curl ${method === 'GET' ? '' : `-X ${method} `}"${url}${query.length > 0 ? '?' : ''}${query.join('&')}"`,
    (first?.bearer ?? first?.session) && '-H "Authorization: Bearer $TOKEN"',
    body && curlBody(body),
  ]
    .filter(Boolean)
    .join(' \\\n  ');
}

function answerRow(status: string, { description, content = {}, headers = {} }: ApiResponse): Markup {
  const types = Object.entries(content).map(
    ([type, { schema }]) => markup` ${schema ? typeOf(schema) : markup`<code>${type}</code>`}`,
  );
  const sets = Object.entries(headers).map(
    ([name, header]) => markup`<br><small><code>${name}</code> ${prose(header.description)}</small>`,
  );
  return markup`<dt><code>${status}</code></dt><dd>${prose(description)}${Number(status) < 400 && [types.length > 0 && ':', types, sets]}</dd>`;
}

export function operationView(entry: Entry, document: ApiDocument): Markup {
  const { operationId, method, path, summary, description, parameters, responses } = entry;
  const body = bodyOf(entry, document);
  const answers = Object.entries(responses).map(([status, answer]) =>
    answerRow(
      status,
      '$ref' in answer ? (document.components.responses[nameIn(answer.$ref)] ?? { description: '' }) : answer,
    ),
  );
  // The id is inside, since a browser opens the details that hold a link's target.
  return markup`<details><summary><b class="${method}">${method}</b><code>${path}</code><span>${summary}</span></summary>
<div id="${operationId}"><p>${prose(description)} ${prose(accessOf(entry))} <a href="#${operationId}"><small>${operationId}</small></a></p>
<pre tabindex="0">${curlOf(entry, body, document.servers[0].url)}</pre>
${parameters.length > 0 && markup`<h3>Parameters</h3>${fieldList(parameters)}`}
${body && markup`<h3>Body <small>${Object.keys(entry.requestBody?.content ?? {}).join(' or ')}</small></h3>${fieldList(body.fields)}`}
<h3>Answers</h3><dl>${answers}</dl></div></details>`;
}
