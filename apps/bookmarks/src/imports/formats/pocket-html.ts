import { LIMITS } from '@dogear/shared/contracts';
import { decodeText } from '../reading/decode-text.ts';
import { HtmlTokens, type Tag, type TokenHandler } from '../reading/html-tokens.ts';
import type { Finding, Format } from './format.ts';
import { plainText } from './netscape-link.ts';

/** The heading above a list is all that tells unread links from archived ones. */
class Lists implements TokenHandler {
  readonly findings: Finding[] = [];
  isInList = false;
  private link: Tag | undefined;
  private written = '';
  private archived = false;

  open(tag: Tag): void {
    if (!['a', 'li', 'h1', 'ul'].includes(tag.name)) return;
    this.endLink();
    this.written = '';
    if (tag.name === 'ul') this.isInList = true;
    if (tag.name === 'a' && tag.attributes.has('href')) this.link = tag;
  }

  close(name: string): void {
    if (name === 'h1') this.archived = /archive/i.test(this.written);
    if (name === 'ul') this.isInList = false;
    if (['a', 'li', 'ul'].includes(name)) this.endLink();
  }

  text(text: string): void {
    if (this.written.length < LIMITS.text) this.written += text;
  }

  private endLink(): void {
    if (!this.link) return;
    const { attributes, line } = this.link;
    const [url = '', tags = '', created_at] = ['href', 'tags', 'time_added'].map((name) =>
      plainText(attributes.get(name) ?? ''),
    );
    const title = plainText(this.written);
    const { archived } = this;
    this.link = undefined;
    this.findings.push({
      entry: {
        place: `line ${line}`,
        url,
        title: title === url ? '' : title,
        tags: tags.split(','),
        unread: !archived,
        archived,
        created_at,
      },
    });
  }
}

async function* read(open: () => AsyncIterable<Buffer>): AsyncGenerator<Finding> {
  const lists = new Lists();
  const tokens = new HtmlTokens(lists, {
    attributes: new Set(['href', 'tags', 'time_added']),
    maxAttributeLength: LIMITS.text,
    restartAt: /\n(?=[ \t]*<(?:li|\/?ul|h1)[\s>])/gi,
  });
  for await (const text of decodeText(open(), (message) =>
    lists.findings.push({ problem: { place: 'whole file', message } }),
  )) {
    tokens.write(text);
    yield* lists.findings.splice(0);
  }
  const isCut = tokens.end() || lists.isInList;
  yield* lists.findings;
  if (isCut) {
    yield {
      problem: {
        place: `line ${tokens.currentLine}`,
        message: 'The file seems to be cut short here. Every whole link before this point was read.',
      },
    };
  }
}

export const pocketHtml: Format = {
  name: 'pocket-html',
  label: "Pocket's HTML",
  recognises: ({ text }) =>
    /^\s*</.test(text) &&
    !/<!doctype\s+netscape/i.test(text) &&
    /<title>\s*Pocket Export|<li>\s*<a\s[^<>]*?time_added\s*=/i.test(text),
  read,
};
