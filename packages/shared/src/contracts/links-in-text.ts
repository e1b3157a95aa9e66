import type { SaveFields } from './bookmarks.ts';
import { joinTexts } from './save-again.ts';
import { cleanTag, distinctTags } from './tags.ts';

const LINK = /(?:\b[a-z][a-z\d+-]{0,30}:\/\/|(?<![\w./@-])www\.)[^\s<>"“”「」，。！？（）]+/gi;
const OPENERS: Partial<Record<string, string>> = { ')': '(', ']': '[' };
/** A document's name often has spaces, which an address bar shows as they are. */
const DOCUMENT =
  /^(?:file:\/\/.*|\S+:\/\/[^\s/]+\/[^\s?#.]*[^\s?#./] [^:]*\.(?:pdf|html?|docx?|xlsx?|pptx?|epub|txt))$/i;
/** An address of these kinds may have a link inside it. */
const HOLDS_LINKS = /^(?:about|blob|data|feed|jar|javascript|magnet|mailto|place|urn|vbscript|view-source):\S/i;
const HASHTAG = /(?<=^|\s)#\p{L}[\p{L}\p{M}\p{N}_/-]*(?=\s|$)/gu;
const LONGEST_TITLE = 200;

/** Leaves off the punctuation of the sentence around the link, but not a bracket that the link itself opened. */
function withoutPunctuation(found: string): string {
  let link = found;
  for (;;) {
    const last = link.slice(-1);
    const opener = OPENERS[last];
    if (opener ? link.split(opener).length >= link.split(last).length : !/[.,;:!?'’…]/.test(last)) return link;
    link = link.slice(0, -1);
  }
}

/** The links in a text. Among words, only a scheme or `www.` marks one: "example.org is down" has none. */
export const linksIn = (text: string): string[] =>
  Array.from(text.matchAll(LINK), ([found]) => withoutPunctuation(found));

/** Joins what stood around a link. The link's own comma or full stop stays only between words. */
function closeGap(before: string, after: string): string {
  const beyond = after.replace(/^[.,;:!?…]+(?=\s|$)/, '');
  if (beyond === after) return before + (before.endsWith(' ') ? after.replace(/^ /, '') : after);
  return before.trim() && beyond.trim() ? before.trimEnd() + after : before + beyond;
}

/** The text without these links and what joined them to it. Empty if no word is left. */
export function wordsAround(text: string, links: readonly string[]): string {
  let rest = text;
  for (const link of links) {
    const wrapped = [`(${link})`, `<${link}>`, `"${link}"`].find((each) => rest.includes(each)) ?? link;
    const at = rest.indexOf(wrapped);
    if (at < 0) continue;
    const before = rest.slice(0, at).replace(/^\[(.*)\]$/, '$1');
    rest = closeGap(before, rest.slice(at + wrapped.length));
  }
  if (rest === text) return text;
  return /[\p{L}\p{N}]/u.test(rest) ? rest.replace(/^[\s,;:|–—-]+|[\s,;:|–—-]+$/g, '') : '';
}

export const isFitForTitle = (words: string): boolean => words.length <= LONGEST_TITLE && !words.includes('\n');

/** A comma in a query is part of the link, whatever follows it. */
const spacedOut = (text: string): string =>
  text.replace(/(?<=^|\s)[^\s?#]+/g, (start) => start.replace(/[,;](?=https?:\/\/)/gi, ' '));

function isOneAddress(text: string, [link]: readonly string[]): boolean {
  if (link === undefined || HOLDS_LINKS.test(text)) return true;
  if (/\s/.test(text)) return DOCUMENT.test(text);
  // As in `web.archive.org/web/2020/https://example.org`.
  return text.startsWith(link) || /^[\w.:-]+[/?]/.test(text.slice(0, text.indexOf(link)));
}

/**
 * The saves that a person means, when what they gave as the address may hold words or several links. `#words` become
 * tags. Other words become the title of a single link that has none, and otherwise notes.
 */
export function savesIn({ url: typed, ...fields }: SaveFields): SaveFields[] {
  const text = spacedOut(typed.trim());
  const links = linksIn(text);
  if (isOneAddress(text, links)) return [{ ...fields, url: text }];

  const around = wordsAround(text, links);
  const tags = distinctTags([...(fields.tags ?? []), ...(around.match(HASHTAG) ?? []).map(cleanTag)]);
  const words = around.replace(HASHTAG, '').replace(/ {2,}/g, ' ').trim();
  const urls = [...new Set(links)];
  const isTitle = urls.length === 1 && !fields.title && isFitForTitle(words);
  const said = words && (isTitle ? { title: words } : { notes: joinTexts(fields.notes ?? '', words) });
  return urls.map((url) => ({ ...fields, ...said, ...(tags.length > 0 && { tags }), url }));
}
