import { type Item, JsonItems, type JsonObject, readItems } from '../../reading/json-items.ts';
import type { FileHead, Finding, Format } from '../format.ts';
import { type Fields, type Link, linkFindings } from './fields.ts';

type Open = Parameters<Format['read']>[0];

const STARTS_AS_JSON = /^\s*(?:\{\s*["}]|\[\s*(?:[{\]]|(?:null|\d+|"[^"]*")\s*,))/;
const SAMPLED_ITEMS = 200;
const SAMPLED_PIECE = 16 * 1024;
const samples = new WeakMap<FileHead, Map<string, Item[]>>();

/** The first items of a file, with as much as is there of one that is damaged or longer than the head. */
export function sample(head: FileHead, lists: readonly string[] = []): Item[] {
  if (!STARTS_AS_JSON.test(head.text)) return [];
  const known = samples.get(head) ?? new Map<string, Item[]>();
  samples.set(head, known);
  let items = known.get(lists.join());
  if (!items) {
    const reader = new JsonItems(lists);
    let found: ReturnType<JsonItems['end']> = [];
    for (let at = 0; at < head.text.length && found.length < SAMPLED_ITEMS; at += SAMPLED_PIECE)
      found = found.concat(reader.write(head.text.slice(at, at + SAMPLED_PIECE)));
    items = found.concat(reader.end()).flatMap((each) => ('item' in each ? [each.item] : []));
    known.set(lists.join(), items);
  }
  return items;
}

export const has = (fields: JsonObject, ...keys: string[]): boolean => keys.every((key) => key in fields);

/** Reads each whole item, and passes on what is wrong with the file. */
export async function* readEach(
  open: Open,
  lists: readonly string[],
  read: (item: Item) => Finding[],
): AsyncGenerator<Finding> {
  for await (const found of readItems(open(), lists)) {
    if ('problem' in found) yield found;
    else if (found.item.isWhole) yield* read(found.item);
  }
}

/** A first reading, for what links refer to: it may come after them. Also sees items that are not whole. */
export async function survey(open: Open, lists: readonly string[], see: (item: Item) => void): Promise<void> {
  for await (const found of readItems(open(), lists)) if ('item' in found) see(found.item);
}

/** A program whose export is a flat list of links. */
export interface Dialect {
  name: string;
  label: string;
  matches(fields: JsonObject): boolean;
  link(fields: Fields): Link;
}

export const listFormat = (dialect: Dialect): Format => ({
  name: dialect.name,
  label: dialect.label,
  recognises: (head) => sample(head).some(({ fields }) => dialect.matches(fields)),
  read: (open) => readEach(open, [], (item) => linkFindings(item, (fields) => dialect.link(fields))),
});
