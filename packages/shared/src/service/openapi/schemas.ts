import * as z from 'zod';
import * as contracts from '../../contracts/index.ts';
import type { JsonSchema } from './types.ts';

/** An object that the contracts export is a named component: `newBookmarkSchema` is `NewBookmark`. */
const NAMES = new Map<unknown, string>(
  Object.entries(contracts)
    .filter(([, value]) => (value instanceof z.ZodDefault ? value.unwrap() : value) instanceof z.ZodObject)
    .map(([name, value]) => [value, name.charAt(0).toUpperCase() + name.slice(1).replace(/Schema$/, '')]),
);

function replace(json: JsonSchema, by: JsonSchema): void {
  for (const key of Object.keys(json)) delete json[key];
  Object.assign(json, by);
}

/** Adds what zod leaves out of a pipe, and drops what says nothing or what few tools can read. */
function tidy(schema: unknown, json: JsonSchema): void {
  if (schema instanceof z.ZodPipe) {
    const { maxLength } = z.globalRegistry.get(schema.out) ?? {};
    if (typeof maxLength === 'number') json.maxLength = maxLength;
    if (schema.out instanceof z.ZodBoolean) replace(json, { type: 'boolean' });
  }
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
  if (json.format === 'date-time' || json.pattern?.includes('\\p{')) delete json.pattern;
}

/** Turns zod schemas into JSON Schema, and collects the named ones that they use. */
export class Schemas {
  readonly named: Record<string, JsonSchema> = {};

  of(schema: z.core.$ZodType): JsonSchema {
    const name = NAMES.get(schema);
    if (name === undefined) return this.convert(schema);
    this.named[name] ??= this.convert(schema);
    return { $ref: `#/components/schemas/${name}` };
  }

  private convert(root: z.core.$ZodType): JsonSchema {
    const { $schema: _dialect, ...json } = z.toJSONSchema(root, {
      // For answers too: it leaves objects open, so a later field breaks no generated client.
      io: 'input',
      override: ({ zodSchema, jsonSchema }) => {
        if (zodSchema !== root && NAMES.has(zodSchema)) replace(jsonSchema, this.of(zodSchema));
        else tidy(zodSchema, jsonSchema);
      },
    });
    return json;
  }
}
