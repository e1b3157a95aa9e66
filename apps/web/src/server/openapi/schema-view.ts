import { type JsonSchema, type Markup, markup } from '@dogear/shared/service';
import { prose } from './prose.ts';

export interface Field {
  name: string;
  required: boolean;
  schema: JsonSchema;
  description?: string;
}

export const nameIn = (reference: string): string => reference.slice(reference.lastIndexOf('/') + 1);

const listed = (items: Markup[], separator: string): Markup =>
  markup`${items.map((item, index) => markup`${index > 0 && separator}${item}`)}`;

export const fieldsOf = ({ properties = {}, required = [] }: JsonSchema): Field[] =>
  Object.entries(properties).map(([name, schema]) => ({
    name,
    required: required.includes(name),
    schema: schema as JsonSchema,
  }));

export function typeOf(schema: JsonSchema): Markup {
  const { $ref, anyOf, items, properties, type = 'anything', format } = schema;
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if ($ref) return markup`<a href="#${nameIn($ref)}">${nameIn($ref)}</a>`;
  if (anyOf) return listed(anyOf.map(typeOf), ' or ');
  if (values)
    return listed(
      values.map((value) => markup`<code>${String(value)}</code>`),
      ' ',
    );
  if (items) return markup`array of ${typeOf(items as JsonSchema)}`;
  if (properties) {
    const fields = fieldsOf(schema).map((field) => markup`<code>${field.name}</code>: ${typeOf(field.schema)}`);
    return markup`{ ${listed(fields, ', ')} }`;
  }
  return markup`${format === 'binary' ? 'file' : (format ?? [type].flat().join(' or '))}`;
}

const count = (number: number): string => number.toLocaleString('en');

function limitsOf({ minimum, maximum, maxLength, maxItems, default: fallback }: JsonSchema): string {
  return [
    minimum !== undefined && (maximum === undefined ? `from ${minimum}` : `${minimum} to ${count(maximum)}`),
    maxLength && `at most ${count(maxLength)} characters`,
    maxItems && `at most ${count(maxItems)} items`,
    fallback !== undefined && fallback !== '' && `${JSON.stringify(fallback)} unless given`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function fieldList(fields: Field[]): Markup {
  const rows = fields.map(
    ({ name, required, schema, description }) =>
      markup`<dt><code>${name}</code>${required && markup` <em>required</em>`}</dt>
<dd>${typeOf(schema)} <small>${prose(description ?? limitsOf(schema.anyOf?.[0] ?? schema))}</small></dd>`,
  );
  return markup`<dl>${rows}</dl>`;
}
