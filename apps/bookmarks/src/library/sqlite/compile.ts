import type { SqlValue } from '@dogear/shared/storage';
import type { Condition, Lookup } from '../condition.ts';
import { type Match, type Outline, asMatch } from '../match.ts';
import type { Order, Position, SortField } from '../sort-keys.ts';

export interface Sql {
  text: string;
  values: SqlValue[];
}

export const sqlOf = (...parts: (Sql | undefined)[]): Sql => ({
  text: parts.map((part) => part?.text ?? '').join(' '),
  values: parts.flatMap((part) => part?.values ?? []),
});

export const orderBy = ({ field, descending }: Order): string =>
  descending ? `${field} DESC, id DESC` : `${field}, id`;

export const beyond = ({ field, descending }: Order, position?: Position): Sql | undefined =>
  position && { text: `AND (${field}, id) ${descending ? '<' : '>'} (?, ?)`, values: position };

export const upTo = ({ field, descending }: Order, position?: Position): Sql | undefined =>
  position && { text: `AND (${field}, id) ${descending ? '>=' : '<='} (?, ?)`, values: position };

/** A column with the record, or else its outline. It takes one value: the bytes of the largest record to read. */
export const recordOrOutline = (field: SortField = 'created'): string =>
  `iif(octet_length(record) > ?, json_array(bookmarks.id, octet_length(record), updated, ${field}), record) AS stored`;

export const matchOf = ({ stored }: { stored: string }): Match =>
  asMatch(stored.startsWith('[') ? (JSON.parse(stored) as Outline) : stored);

export const tokenOf = (profileId: string, term: string): string => `${profileId}_${term}`;

/** Terms hold no ASCII punctuation but `_`, so they cannot be read as FTS syntax. */
export function toMatch(profileId: string, lookup: Lookup): string {
  const compile = (part: Lookup): string => toMatch(profileId, part);
  switch (lookup.kind) {
    case 'terms':
      return `(${lookup.terms.map((term) => `"${tokenOf(profileId, term)}"`).join(' OR ')})`;
    case 'and':
      return `(${lookup.parts.map(compile).join(' AND ')})`;
    case 'or':
      return `(${lookup.parts.map(compile).join(' OR ')})`;
    case 'without':
      return `(${compile(lookup.from)} NOT ${compile(lookup.part)})`;
  }
}

/** Halves the list, since a long chain would pass SQLite's limit on an expression's depth. */
function join(parts: Sql[], operator: string): Sql {
  const [only] = parts;
  if (only && parts.length === 1) return only;
  const middle = parts.length >> 1;
  const [left, right] = [join(parts.slice(0, middle), operator), join(parts.slice(middle), operator)];
  return { text: `(${left.text} ${operator} ${right.text})`, values: [...left.values, ...right.values] };
}

const found = (field: string): string => `instr(${field}, ?)`;

/** A line break follows the first match. */
const foundEarly = (field: string): string =>
  `ifnull(instr(substr(${field}, nullif(${found(field)}, 0)), char(10)), 0)`;

/** A test of one row. Users' text is only ever a bound value. */
export function toPredicate(condition: Condition): Sql {
  switch (condition.kind) {
    case 'all':
      return { text: 'TRUE', values: [] };
    case 'none':
      return { text: 'FALSE', values: [] };
    case 'and':
    case 'or':
      return join(condition.parts.map(toPredicate), condition.kind);
    case 'not': {
      const { text, values } = toPredicate(condition.part);
      return { text: `(NOT ${text})`, values };
    }
    case 'contains':
      return { text: (condition.beforeLastLine ? foundEarly : found)(condition.field), values: [condition.text] };
    case 'ids':
      return { text: '(+id IN (SELECT value FROM json_each(?)))', values: [JSON.stringify(condition.ids)] };
    case 'created':
    case 'updated':
      // The plus keeps this bound from replacing those of the stretch that is being walked.
      return { text: `(+${condition.kind} ${condition.since ? '>=' : '<'} ?)`, values: [condition.time] };
  }
}
