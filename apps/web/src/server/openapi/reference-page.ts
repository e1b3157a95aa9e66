import { Markup, markup } from '@dogear/shared/service';
import type { ApiDocument } from './document.ts';
import { type Entry, operationView } from './operation-view.ts';
import { prose } from './prose.ts';
import { fieldList, fieldsOf } from './schema-view.ts';
import { STYLE } from './style.ts';

const anchorOf = (name: string): string => name.toLowerCase().replaceAll(' ', '-');
const heading = (name: string): Markup => markup`<h2 id="${anchorOf(name)}">${name}</h2>`;

export function referencePage(document: ApiDocument, basePath: string, nonce: string): string {
  const { info, servers, tags, paths, components } = document;
  const entries = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]): Entry => ({ ...operation, path, method: method.toUpperCase() })),
  );
  const links = ['Authentication', ...tags.map(({ name }) => name), 'Schemas'].map(
    (name) => markup`<a href="#${anchorOf(name)}">${name}</a>`,
  );
  const schemes = Object.entries(components.securitySchemes).map(
    ([name, { description }]) => markup`<dt><code>${name}</code></dt><dd>${prose(description)}</dd>`,
  );
  const sections = tags.map(({ name, description }) => {
    const own = entries.filter((entry) => entry.tags?.includes(name));
    return markup`${heading(name)}<p>${description}</p>${own.map((entry) => operationView(entry, document))}`;
  });
  const schemas = Object.entries(components.schemas).map(
    ([name, schema]) =>
      markup`<details><summary>${name}</summary><div id="${name}">${fieldList(fieldsOf(schema))}</div></details>`,
  );

  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Dogear API</title><link rel="icon" href="${basePath}/favicon.svg"><style nonce="${nonce}">${new Markup(STYLE)}</style></head>
<body><nav aria-label="Sections">${links}</nav><main><h1>Dogear API</h1>
<p>Version ${info.version}, at <code>${servers[0].url}</code>. For tools, there is the <a href="${basePath}/api/openapi.json">OpenAPI document</a>.</p>
${info.description.split('\n\n').map((paragraph) => markup`<p>${prose(paragraph)}</p>`)}
${heading('Authentication')}<p>Each operation says what it needs. No scope includes another.</p><dl>${schemes}</dl>
${sections}${heading('Schemas')}<p>The objects that requests and answers are made of.</p>${schemas}</main></body></html>`
    .source;
}
