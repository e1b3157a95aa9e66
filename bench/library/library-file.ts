import { Parser } from 'htmlparser2';
import type { Link } from './link.ts';
import type { MadeLink } from './made-library.ts';

export const toNdjson = (links: object[]): string => links.map((link) => `${JSON.stringify(link)}\n`).join('');

/** The format that every bookmark manager imports. Made text needs no escaping. */
export function toBookmarkHtml(links: MadeLink[]): string {
  const entries = links.map(({ url, title, description, tags, folder, unread, created_at }) => {
    const attributes = `ADD_DATE="${Date.parse(created_at) / 1000}" TOREAD="${Number(unread)}" TAGS="${tags.join()}"`;
    const entry = `<DT><A HREF="${url}" ${attributes}>${title}</A>\n${description && `<DD>${description}\n`}`;
    return folder.reduceRight((inner, name) => `<DT><H3>${name}</H3>\n<DL><p>\n${inner}</DL><p>\n`, entry);
  });
  return `<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p>\n${entries.join('')}</DL><p>\n`;
}

function readHtml(html: string): Link[] {
  const links: Link[] = [];
  let field: 'title' | 'description' | undefined;
  new Parser({
    onopentag(name, { href = '', tags = '' }): void {
      if (name === 'a') links.push({ url: href, title: '', description: '', tags: tags.split(',').filter(Boolean) });
      field = name === 'a' ? 'title' : name === 'dd' ? 'description' : undefined;
    },
    ontext(text): void {
      const link = links.at(-1);
      if (link && field) link[field] += text;
    },
  }).end(html);
  return links;
}

const readNdjson = (text: string): Link[] =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => ({ url: '', title: '', description: '', tags: [], ...(JSON.parse(line) as Partial<Link>) }));

/** Shares no code with the product's importer, so that it can check it. */
export const readLibraryFile = (text: string): Link[] => (text.startsWith('{') ? readNdjson(text) : readHtml(text));
