import type { Item, JsonObject } from '../../reading/json-items.ts';
import { shorten } from '../../check-entry.ts';
import type { Entry, Finding } from '../format.ts';

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const paragraphs = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join('\n\n');

export const favouriteIf = (isFavourite: boolean): string[] => (isFavourite ? ['favourite'] : []);

/** Reads an item's fields by the type that each should have, and notes those that have another. */
export class Fields {
  readonly unreadable = new Set<string>();

  constructor(readonly values: JsonObject) {}

  text(key: string): string | undefined {
    return this.asText(key, this.values[key]);
  }

  flag(key: string): boolean {
    const text = this.text(key)?.trim() ?? '';
    if (/^(?:1|true|yes)$/i.test(text)) return true;
    if (!/^(?:0|false|no|)$/i.test(text)) this.unreadable.add(key);
    return false;
  }

  /** From a list of strings or of objects with a name, or from one string. */
  names(key: string, separator: string | RegExp = ','): string[] {
    const value = this.values[key];
    const names = Array.isArray(value)
      ? value.map((each) => this.asText(key, isObject(each) ? (each.name ?? each.label ?? each.title ?? each) : each))
      : this.text(key)
          ?.split(separator)
          .map((name) => name.trim());
    return (names ?? []).filter((name): name is string => Boolean(name));
  }

  objects(key: string): JsonObject[] {
    const value = this.values[key];
    return Array.isArray(value) ? value.filter(isObject) : [];
  }

  /** Each passage as a Markdown quote, followed by the reader's comment on it. */
  highlights(key: string, quoteKey: string, commentKey: string): string {
    return paragraphs(
      ...this.objects(key).flatMap((each) => [
        this.asText(key, each[quoteKey])?.replace(/^(?=.)/gm, '> '),
        this.asText(key, each[commentKey]),
      ]),
    );
  }

  private asText(key: string, value: unknown): string | undefined {
    if (typeof value === 'string') return value;
    if (typeof value === 'number' || typeof value === 'boolean') return String(value);
    if (value !== null && value !== undefined) this.unreadable.add(key);
    return undefined;
  }
}

export type Link = Omit<Entry, 'place' | 'url'> & { url: unknown };

const SHOWN_LENGTH = 200;

/** The item as an entry, followed by what of it could not be read. Without an address, it is counted as skipped. */
export function linkFindings({ place, fields: values }: Item, read: (fields: Fields) => Link): Finding[] {
  const fields = new Fields(values);
  const link = read(fields);
  const url = typeof link.url === 'string' ? link.url : '';
  const problems = [...fields.unreadable].map((key) => ({
    problem: {
      place,
      url: shorten(url, SHOWN_LENGTH),
      message: `The field "${shorten(key, SHOWN_LENGTH)}" holds a value of the wrong kind, which was left out.`,
    },
  }));
  return [{ entry: { ...link, url, place } }, ...problems];
}

/** For a note or an uploaded file: named in the report, but not a link to count. */
export function withoutLink({ place }: Item, kind: string, name: unknown): Finding[] {
  const quoted = typeof name === 'string' && name ? ` "${shorten(name, 80)}"` : '';
  return [{ problem: { place, message: `Left out: the ${kind}${quoted} has no link.` } }];
}
