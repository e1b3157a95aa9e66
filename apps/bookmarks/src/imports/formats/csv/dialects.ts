import { decodeHTMLStrict } from 'entities/decode';
import * as z from 'zod';
import type { Entry } from '../format.ts';
import { columnKey, type Field } from './columns.ts';
import { DOGEAR_COLUMNS, folderPath, restore, tagList } from './dogear-cells.ts';

/** A row's cell, as written; empty where the table has no such column. */
export type Cells = (field: Field) => string;
type Fields = Omit<Entry, 'place' | 'created_at' | 'updated_at'>;

/** What one program means by its columns. */
export interface Dialect {
  name: string;
  label: string;
  matches(keys: readonly string[]): boolean;
  /** Tells a whole last cell from the start of one, where the format allows that. */
  isWholeEnd?(lastCell: string): boolean;
  read(cell: Cells): Fields;
}

const FAVOURITE = 'favourite';
// Spreadsheets translate TRUE and FALSE when they save.
const YES = /^(?:1|1[.,]0|true|t|yes|y|x|✓|★|wahr|ja|vrai|oui|verdadero|s[ií]|vero|waar)$/i;
const NO = /^(?:0|false|f|no|n|falsch|nein|faux|non|falso|onwaar)$/i;
const namesSchema = z.array(z.string());

const split = (cell: string, separator: string | RegExp): string[] =>
  cell
    .split(separator)
    .map((name) => name.trim())
    .filter(Boolean);

function anyTags(cell: string): string[] {
  if (/^\[.*\]$/s.test(cell)) {
    try {
      return namesSchema.parse(JSON.parse(cell));
    } catch {
      // Python writes lists with single quotes.
      return split(cell.slice(1, -1), ',').map((name) => name.replace(/^['"]|['"]$/g, ''));
    }
  }
  if (cell.includes(',')) return tagList.split(cell);
  return split(cell, cell.startsWith('#') ? /[|;\n]|\s#/ : /[|;\n]/);
}

const anyFolder = (cell: string): string[] =>
  split(cell, [' / ', ' > ', '\\'].find((joint) => cell.includes(joint)) ?? '/');

function common(written: Cells, own: Partial<Fields> = {}): Fields {
  const cell: Cells = (field) => written(field).trim();
  const status = columnKey(cell('status'));
  const tags = own.tags ?? anyTags(cell('tags'));
  return {
    url: cell('url'),
    title: cell('title'),
    description: cell('description'),
    notes: [cell('notes'), cell('highlights')].filter(Boolean).join('\n\n'),
    folder: anyFolder(cell('folder')),
    rating: cell('rating').replace(/[.,]0+$/, '') || undefined,
    unread: YES.test(cell('unread')) || NO.test(cell('read')) || /^(?:unread|toread|later)$/.test(status),
    archived: YES.test(cell('archived')) || /^archived?$/.test(status),
    ...own,
    tags: YES.test(cell('favourite')) ? [...tags, FAVOURITE] : tags,
  };
}

const dogear: Dialect = {
  name: 'dogear-csv',
  label: "Dogear's CSV",
  matches: (keys) => DOGEAR_COLUMNS.every((column) => keys.includes(columnKey(column))),
  // A row ends in an ISO time, unless a spreadsheet has spelled it another way.
  isWholeEnd: (lastCell) => !/^(?:\d{0,4}|\d{4}-[\d-]*(?:T[\d:.]*)?)$/.test(lastCell),
  read: (cell) =>
    common(cell, {
      url: restore(cell('url')),
      title: restore(cell('title')),
      description: restore(cell('description')),
      notes: restore(cell('notes')),
      tags: tagList.split(restore(cell('tags'))),
      folder: folderPath.split(restore(cell('folder'))),
    }),
};

const pocket: Dialect = {
  name: 'pocket-csv',
  label: "Pocket's CSV",
  matches: (keys) => keys.includes('timeadded') && keys.includes('status'),
  read: (cell) =>
    common(cell, {
      tags: split(cell('tags'), '|'),
      // Pocket writes the address where it has no title.
      ...(cell('title').trim() === cell('url').trim() && { title: '' }),
    }),
};

const raindrop: Dialect = {
  name: 'raindrop-csv',
  label: "Raindrop's CSV",
  matches: (keys) => keys.includes('excerpt') && (keys.includes('cover') || keys.includes('note')),
  read: (cell) =>
    common(cell, {
      description: decodeHTMLStrict(cell('description')).trim(),
      tags: split(cell('tags'), ','),
      folder: columnKey(cell('folder')) === 'unsorted' ? [] : split(cell('folder'), ' / '),
    }),
};

const instapaper: Dialect = {
  name: 'instapaper-csv',
  label: "Instapaper's CSV",
  matches: (keys) => keys.includes('selection') && keys.includes('folder'),
  read(cell) {
    const folder = cell('folder').trim();
    const state = folder.toLowerCase();
    return common(cell, {
      tags: [...anyTags(cell('tags').trim()), ...(state === 'starred' ? [FAVOURITE] : [])],
      folder: ['', 'unread', 'archive', 'starred'].includes(state) ? [] : [folder],
      unread: state === 'unread',
      archived: state === 'archive',
    });
  },
};

export const anyTable: Dialect = {
  name: 'csv',
  label: 'any CSV or TSV with a column of addresses',
  matches: () => true,
  read: (cell) => common(cell),
};

/** The first that matches a header reads the table. */
export const DIALECTS: readonly Dialect[] = [dogear, pocket, raindrop, instapaper, anyTable];
