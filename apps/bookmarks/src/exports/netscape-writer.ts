import type { BookmarkData } from '@dogear/shared/contracts';

export type ExportedBookmark = Omit<BookmarkData, 'id' | 'profile_id' | 'deleted_at' | 'page'>;

const HEADER = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
<TITLE>Bookmarks</TITLE>
<H1>Bookmarks</H1>
<DL><p>
`;

const NAMED_ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
// Besides markup: line breaks, since Chrome reads the file line by line; space at either end, which readers trim;
// and the bracket that would start linkding's notes.
const NEEDS_ENTITY = /[&<>"\r\n]|^\s|\s$|\[(?=linkding-notes\])/g;
/** A tag that `TAGS` would split, or that readers take for a marker. */
const AMBIGUOUS_TAG = /,|^(?:toread|no_tag|linkding:.*)$/;

const escape = (text: string): string =>
  text.replace(NEEDS_ENTITY, (character) => NAMED_ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);

const seconds = (time: string): string => String(Math.max(0, Math.floor(Date.parse(time) / 1000)));
const indent = (depth: number): string => '    '.repeat(depth + 1);

function link(bookmark: ExportedBookmark): string {
  const { tags, description, folder } = bookmark;
  // Browsers ignore the DATA- attributes, which carry what the format has no place for.
  const attributes = Object.entries({
    HREF: bookmark.url,
    ADD_DATE: seconds(bookmark.created_at),
    LAST_MODIFIED: seconds(bookmark.updated_at),
    TAGS: tags.join(','),
    TOREAD: bookmark.unread && '1',
    'DATA-TAGS': tags.some((tag) => AMBIGUOUS_TAG.test(tag)) && JSON.stringify(tags),
    'DATA-NOTES': bookmark.notes,
    'DATA-RATING': bookmark.rating?.toString(),
    'DATA-ARCHIVED': bookmark.archived && '1',
    'DATA-CREATED': bookmark.created_at,
    'DATA-UPDATED': bookmark.updated_at,
  })
    .map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : ''))
    .join('');
  const margin = indent(folder.length);
  const anchor = `${margin}<DT><A${attributes}>${escape(bookmark.title)}</A>\n`;
  return description ? `${anchor}${margin}<DD>${escape(description)}\n` : anchor;
}

function changeFolder(from: readonly string[], to: readonly string[]): string {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  let html = '';
  for (let depth = from.length - 1; depth >= shared; depth--) html += `${indent(depth)}</DL><p>\n`;
  for (const [depth, name] of to.entries()) {
    if (depth >= shared) html += `${indent(depth)}<DT><H3>${escape(name)}</H3>\n${indent(depth)}<DL><p>\n`;
  }
  return html;
}

/** Writes a piece for each batch. A folder appears once if its bookmarks, and its subfolders', come together. */
export async function* writeNetscape(
  batches: AsyncIterable<readonly ExportedBookmark[]> | Iterable<readonly ExportedBookmark[]>,
): AsyncGenerator<string> {
  let folder: readonly string[] = [];
  yield HEADER;
  for await (const batch of batches) {
    let html = '';
    for (const bookmark of batch) {
      html += changeFolder(folder, bookmark.folder) + link(bookmark);
      folder = bookmark.folder;
    }
    yield html;
  }
  yield `${changeFolder(folder, [])}</DL><p>\n`;
}
