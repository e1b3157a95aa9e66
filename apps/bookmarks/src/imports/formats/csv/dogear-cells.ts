/** How Dogear's own CSV spells its cells, in both directions. */

export const DOGEAR_COLUMNS = [
  'url',
  'title',
  'description',
  'notes',
  'tags',
  'folder',
  'rating',
  'unread',
  'archived',
  'created_at',
  'updated_at',
] as const;

// An apostrophe keeps a spreadsheet from running the cell. Text that looks guarded already gets one more.
const NEEDS_GUARD = /^'*[\s=+\-@＝＋－＠]/;
// Editors and spreadsheets drop or change CR and NUL, so they travel as their Unicode pictures; ␛ marks a real picture.
const PICTURES: Record<string, string> = { '\r': '␍', '\0': '␀' };
const PICTURED: Record<string, string> = { '␍': '\r', '␀': '\0' };

export function protect(text: string): string {
  const visible = text.replace(/[\r\0␍␀␛]/g, (character) => PICTURES[character] ?? `␛${character}`);
  return NEEDS_GUARD.test(visible) ? `'${visible}` : visible;
}

export function restore(cell: string): string {
  const visible = cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;
  return visible.replace(/␛[␍␀␛]|[␍␀]/g, (written) => PICTURED[written] ?? written.slice(1));
}

export const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;

interface NameList {
  join(names: readonly string[]): string;
  split(cell: string): string[];
}

/** Names in one cell. One that holds the separator is quoted, as a cell is in a row. */
function nameList(separator: ',' | '/', joint: string): NameList {
  const item = new RegExp(`\\s*(?:"((?:[^"]|"")*)"\\s*(?=${separator}|$)|([^${separator}]*))${separator}?`, 'g');
  return {
    join: (names: readonly string[]): string =>
      names.map((name) => (name.includes(separator) || name.startsWith('"') ? quote(name) : name)).join(joint),
    split: (cell: string): string[] =>
      Array.from(cell.matchAll(item), ([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare.trim()).filter(
        Boolean,
      ),
  };
}

export const tagList = nameList(',', ', ');
export const folderPath = nameList('/', ' / ');
