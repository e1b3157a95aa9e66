import { cleanTag, distinctTags, isFitForTitle, linksIn, wordsAround } from '@dogear/shared/contracts';

export interface Shared {
  url: string;
  title: string;
  description: string;
  notes: string;
  tags: string[];
  /** The title as the page gave it, which says nothing new about a link that is saved already. */
  pageTitle: string;
}

/** What a bookmarklet or a share sheet handed over. Phones often put the link inside `text`, and a few in `title`. */
export function readShared(params: URLSearchParams): Shared {
  const given = (name: string): string => params.get(name)?.trim() ?? '';
  const url = given('url') || (linksIn(given('text'))[0] ?? linksIn(given('title'))[0] ?? '');
  const withoutLink = (text: string): string => wordsAround(text, url ? [url] : []);
  const text = withoutLink(given('text'));
  const pageTitle = withoutLink(given('title'));
  const title = pageTitle || (isFitForTitle(text) ? text : '');
  return {
    url,
    title,
    description: [given('description'), text === title ? '' : text].filter(Boolean).join('\n\n'),
    notes: given('notes'),
    tags: distinctTags(given('tags').split(',').map(cleanTag)),
    pageTitle,
  };
}
