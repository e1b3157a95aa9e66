import { LIMITS } from '@dogear/shared/contracts';
import { decodeText } from '../reading/decode-text.ts';
import { HtmlTokens, type Tag, type TokenHandler } from '../reading/html-tokens.ts';
import type { Finding, Format } from './format.ts';
import { GoogleLabels, isFromGoogle, seemsEncodedTwice } from './netscape-dialects.ts';
import { type Link, LINK_ATTRIBUTES, linkToEntry, plainText } from './netscape-link.ts';

/** Room for a description and notes at their limits, with every character written as an entity. */
const MAX_WRITTEN_LENGTH = LIMITS.text * 16;
const ATTRIBUTES = new Set([...LINK_ATTRIBUTES, 'id']);
const STRUCTURE_LINE = /\n(?=[ \t]*<(?:dt|dd|\/?dl)[\s>])/gi;

// Some programs leave text unescaped. Real markup in it is dropped; anything else, such as Vec<String>, is text.
const BLOCK_MARKUP = /^(?:blockquote|br|center|div|h[1-6r]|li|ol|p|pre|table|tr|ul)$/;
const INLINE_MARKUP =
  /^(?:a|abbr|b|big|body|cite|code|del|em|font|html|i|img|ins|kbd|mark|q|s|small|span|strike|strong|su[bp]|t[dht]|tbody|thead|u|wbr)$/;

/** What holds for the links inside one `<DL>`. */
interface List {
  folder: readonly string[];
  inReadingList: boolean;
}

const TOP: List = { folder: [], inReadingList: false };

/** Follows the tokens with a stack of lists. The format closes almost nothing, so each `<DT>` ends what came before. */
class Walker implements TokenHandler {
  readonly findings: Finding[] = [];
  /** How many lists are open. Only those that could matter are on the stack. */
  private depth = 0;
  private readonly lists: List[] = [];
  private link: Link | undefined;
  private heading: { tag: Tag; name: string } | undefined;
  private reading: 'document title' | 'folder name' | 'title' | 'description' | undefined;
  private written = '';
  private documentTitle = '';
  private hasFolders = false;
  private readonly labels = new GoogleLabels();

  open(tag: Tag, source: string): void {
    const inText = this.reading === 'description' || this.reading === 'title';
    if (tag.name === 'dt') this.endItem();
    else if (tag.name === 'dl') this.openList();
    else if (tag.name === 'dd') this.openDescription();
    else if (tag.name === 'a' && tag.attributes.has('href') && (!inText || tag.attributes.has('add_date'))) {
      this.endItem();
      this.link = { tag, title: '', description: '', ...this.list };
      this.read('title');
    } else if (tag.name === 'h3' && !inText) {
      this.endItem();
      this.heading = { tag, name: '' };
      this.hasFolders = true;
      this.read('folder name');
    } else if (tag.name === 'title' && !this.reading) this.read('document title');
    else this.markup(tag.name, source);
  }

  close(name: string, source: string): void {
    if (name === 'dl') {
      this.endItem();
      this.depth = Math.max(0, this.depth - 1);
      this.lists.length = Math.min(this.lists.length, this.depth);
    } else if (
      name === 'dt' ||
      name === 'dd' ||
      (name === 'a' && this.reading === 'title') ||
      (name === 'h3' && this.reading === 'folder name') ||
      (name === 'title' && this.reading === 'document title')
    ) {
      this.read(undefined);
    } else this.markup(name, source);
  }

  text(text: string): void {
    if (this.reading && this.written.length <= MAX_WRITTEN_LENGTH) this.written += text;
  }

  /** Returns whether something was left open. */
  end(): boolean {
    const inTitle = this.reading === 'title';
    const inLine = this.reading === 'description' && this.depth > 0 && !/\n\s*$/.test(this.written.slice(-200));
    // Half a text would stay for good, whereas a missing one is filled in by importing the whole file.
    if (inTitle || inLine) this.written = '';
    this.endItem();
    return inTitle || this.depth > 0;
  }

  private get list(): List {
    return this.lists.at(-1) ?? TOP;
  }

  private markup(name: string, source: string): void {
    if (BLOCK_MARKUP.test(name)) this.text(this.reading === 'description' ? '\n' : ' ');
    else if (!INLINE_MARKUP.test(name)) this.text(source);
  }

  private read(next: Walker['reading']): void {
    if (this.reading === 'document title') this.documentTitle = this.written;
    else if (this.reading === 'folder name' && this.heading) this.heading.name = plainText(this.written);
    else if (this.reading === 'title' && this.link) this.link.title = this.written;
    else if (this.reading === 'description' && this.link) this.link.description = this.written;
    this.reading = next;
    this.written = '';
  }

  private openDescription(): void {
    if (this.reading === 'description') return this.text('\n');
    this.read('description');
    if (this.link?.description) this.written = `${this.link.description}\n`;
  }

  private endItem(): void {
    this.read(undefined);
    if (this.link) this.found(this.link);
    this.link = this.heading = undefined;
  }

  private found(link: Link): void {
    const entry = linkToEntry(link);
    // Karakeep's files are flat, whereas a browser's begin with a folder.
    if (!this.hasFolders && this.documentTitle === 'Bookmarks' && seemsEncodedTwice(entry.url, link.tag)) {
      const message = 'This address seems to be percent-encoded twice, as Karakeep does, so %25 was read as %.';
      this.findings.push({ problem: { place: entry.place, url: entry.url, message } });
      entry.url = entry.url.replaceAll('%25', '%');
    }
    this.findings.push({ entry: isFromGoogle(link.tag) ? this.labels.keep(entry) : entry });
  }

  private openList(): void {
    this.read(undefined);
    const { heading, list } = this;
    this.endItem();
    if (++this.depth > LIMITS.folderDepth * 4) return;
    if (!heading || this.standsForNoFolder(heading.name, heading.tag)) this.lists.push(list);
    else {
      this.lists.push({
        folder: [...list.folder, heading.name.slice(0, LIMITS.folderName * 2 + 1)],
        inReadingList: list.inReadingList || heading.tag.attributes.get('id') === 'com.apple.ReadingList',
      });
    }
  }

  private standsForNoFolder(name: string, tag: Tag): boolean {
    if (this.list.folder.length > 0) return false;
    if (name === 'Unsorted') return this.documentTitle.includes('Raindrop.io');
    return name === 'Unlabeled' && isFromGoogle(tag);
  }
}

async function* read(open: () => AsyncIterable<Buffer>): AsyncGenerator<Finding> {
  const walker = new Walker();
  const tokens = new HtmlTokens(walker, {
    attributes: ATTRIBUTES,
    maxAttributeLength: MAX_WRITTEN_LENGTH,
    restartAt: STRUCTURE_LINE,
  });
  const report = (place: string, message: string): void => void walker.findings.push({ problem: { place, message } });

  for await (const text of decodeText(open(), (message) => report('whole file', message))) {
    tokens.write(text);
    yield* walker.findings.splice(0);
  }
  const endedInTag = tokens.end();
  if (walker.end() || endedInTag) {
    report(`line ${tokens.currentLine}`, 'The file seems to be cut short here. Everything before this point was read.');
  }
  yield* walker.findings;
}

export const netscape: Format = {
  name: 'netscape',
  label: 'the bookmarks HTML file that browsers and most bookmark services export',
  recognises: ({ text }) =>
    !/^\s*[[{]/.test(text) && /<!doctype\s+netscape-bookmark-file|<dt>\s*<(?:a\s[^<>]*?href|h3[\s>])/i.test(text),
  read,
};
