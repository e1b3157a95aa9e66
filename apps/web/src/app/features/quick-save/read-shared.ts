import { cleanTag, distinctTags } from '@dogear/shared/contracts';

export interface Shared {
  url: string;
  title: string;
  description: string;
  notes: string;
  tags: string[];
}

const LINK = /(?:\b[a-z][a-z\d+-]{0,30}:\/\/|\bwww\.)[^\s<>"“”「」，。！？（）]+/i;
const OPENERS: Partial<Record<string, string>> = { ')': '(', ']': '[' };

/** Leaves off the punctuation of the sentence around the link, but not a bracket that the link itself opened. */
function linkIn(text: string): string | undefined {
  let link = LINK.exec(text)?.[0];
  while (link) {
    const last = link.slice(-1);
    const opener = OPENERS[last];
    if (opener ? link.split(opener).length >= link.split(last).length : !".,;:!?'’…".includes(last)) break;
    link = link.slice(0, -1);
  }
  return link;
}

/** What a bookmarklet or a share sheet handed over. Phones often put the link inside `text`, and a few in `title`. */
export function readShared(params: URLSearchParams): Shared {
  const given = (name: string): string => params.get(name)?.trim() ?? '';
  const url = given('url') || (linkIn(given('text')) ?? linkIn(given('title')) ?? '');
  const withoutLink = (text: string): string => {
    if (!url || !text.includes(url)) return text;
    const rest = text.replace(url, '').replace(/[\s:|–—-]+$/, '');
    return /[\p{L}\p{N}]/u.test(rest) ? rest.trim() : '';
  };
  const text = withoutLink(given('text'));
  const title = withoutLink(given('title')) || (text.length <= 200 && !text.includes('\n') ? text : '');
  return {
    url,
    title,
    description: [given('description'), text === title ? '' : text].filter(Boolean).join('\n\n'),
    notes: given('notes'),
    tags: distinctTags(given('tags').split(',').map(cleanTag)),
  };
}
