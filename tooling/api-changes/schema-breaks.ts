export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  anyOf?: JsonSchema[];
  enum?: unknown[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  [keyword: string]: unknown;
}

/** A request must go on taking all that it took. An answer must give nothing new in a known place, and drop nothing. */
export type Side = 'request' | 'answer';
type Components = Record<string, JsonSchema>;

const NOTES = ['description', 'title', 'examples', 'deprecated'];
const SHAPE = ['type', 'enum', 'const', 'properties', 'required', 'items', 'additionalProperties'];
const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

const json = (value: unknown): string => JSON.stringify(value) ?? 'none';
const valuesOf = (schema: JsonSchema): unknown[] | undefined => ('const' in schema ? [schema.const] : schema.enum);
const holdsType = (wide: JsonSchema, { type }: JsonSchema): boolean =>
  wide.type === undefined || wide.type === type || (wide.type === 'number' && type === 'integer');

/** One plain schema for each way to match. */
function variantsOf(schema: JsonSchema, components: Components): JsonSchema[] {
  const { $ref, anyOf, ...rest } = schema;
  if ($ref) {
    const named = components[$ref.replace('#/components/schemas/', '')];
    if (!named) throw new Error(`${$ref} leads nowhere.`);
    return variantsOf({ ...named, ...rest }, components);
  }
  if (anyOf) return anyOf.flatMap((each) => variantsOf({ ...rest, ...each }, components));
  return [rest.type].flat().map((type) => ({ ...rest, type }));
}

/** A keyword that is not understood counts as broken when it changes, so that nothing passes unseen. */
function isKept(keyword: string, before: unknown, after: unknown, side: Side): boolean {
  if (json(before) === json(after)) return true;
  if (LOWER_BOUNDS.includes(keyword)) return side === 'answer' || after === undefined || Number(after) < Number(before);
  if (UPPER_BOUNDS.includes(keyword)) return side === 'answer' || after === undefined || Number(after) > Number(before);
  if (keyword === 'pattern' || keyword === 'format') return (side === 'request' ? after : before) === undefined;
  return keyword === 'default' && (side === 'answer' || before === undefined);
}

export class SchemaComparison {
  /** The pairs being compared, since a schema may hold itself. */
  private readonly open = new Set<string>();

  constructor(
    private readonly side: Side,
    private readonly earlier: Components,
    private readonly later: Components,
  ) {}

  breaks(before: JsonSchema, after: JsonSchema, at: string): string[] {
    const pair = json([before, after]);
    if (this.open.has(pair)) return [];
    this.open.add(pair);
    const [olds, news] = [variantsOf(before, this.earlier), variantsOf(after, this.later)];
    const isRequest = this.side === 'request';
    const [sent, understood] = isRequest ? [olds, news] : [news, olds];
    const found = sent.flatMap((one) => {
      const attempts = understood
        .filter((other) => holdsType(other, one))
        .map((other) => (isRequest ? this.variantBreaks(one, other, at) : this.variantBreaks(other, one, at)));
      const [closest] = attempts.toSorted((a, b) => a.length - b.length);
      return closest ?? [`${at} ${this.mismatch(String(one.type ?? 'anything'))}`];
    });
    this.open.delete(pair);
    return found;
  }

  private mismatch(what: string): string {
    return this.side === 'request' ? `may no longer be ${what}` : `may now be ${what}`;
  }

  private variantBreaks(before: JsonSchema, after: JsonSchema, at: string): string[] {
    return [
      ...this.valueBreaks(before, after, at),
      ...this.memberBreaks(before, after, at),
      ...Object.keys({ ...before, ...after })
        .filter((key) => ![...NOTES, ...SHAPE].includes(key) && !isKept(key, before[key], after[key], this.side))
        .map((key) => `${at} changed its ${key} from ${json(before[key])} to ${json(after[key])}`),
    ];
  }

  private *valueBreaks(before: JsonSchema, after: JsonSchema, at: string): Generator<string> {
    const [sent, understood] = (this.side === 'request' ? [before, after] : [after, before]).map(valuesOf);
    if (!understood) return;
    if (!sent) yield `${at} ${this.mismatch('any value')}`;
    for (const value of sent ?? []) if (!understood.includes(value)) yield `${at} ${this.mismatch(json(value))}`;
  }

  private *memberBreaks(before: JsonSchema, after: JsonSchema, at: string): Generator<string> {
    const isRequest = this.side === 'request';
    for (const [name, old] of Object.entries(before.properties ?? {})) {
      const now = after.properties?.[name];
      yield* now ? this.breaks(old, now, `${at}.${name}`) : [`${at}.${name} was removed`];
    }
    const [promised, needed] = isRequest ? [before, after] : [after, before];
    for (const name of needed.required ?? []) {
      if (promised.required?.includes(name)) continue;
      if (isRequest) yield `${at}.${name} is now required`;
      else if (after.properties?.[name]) yield `${at}.${name} may now be missing`;
    }
    if (isRequest && after.additionalProperties === false && before.additionalProperties !== false) {
      yield `${at} now refuses other fields`;
    }
    for (const key of ['items', 'additionalProperties']) {
      const [old = {}, now = {}] = [before[key], after[key]];
      const areSchemas = typeof old === 'object' && typeof now === 'object';
      if (areSchemas && (before[key] ?? after[key])) yield* this.breaks({ ...old }, { ...now }, `${at}[]`);
    }
  }
}
