import { type Markup, markup } from '@dogear/shared/service';
import type { PublicLink } from './public-link.ts';
import type { SharePage } from './shares.service.ts';

export const ATOM_TYPE = 'application/atom+xml';
export const JSON_FEED_TYPE = 'application/feed+json';

const NEVER = new Date(0).toISOString();

/** Both formats want some content, and an address that is no link has no other place. */
const textOf = ({ href, place, description }: PublicLink): string =>
  href ? description || place : `${description}\n\n${place}`.trim();

// The time of the last edit would tell when a private note was written, so an entry is as old as its bookmark.
const entry = (link: PublicLink): Markup => markup`
  <entry>
    <id>${link.id}</id>
    <title>${link.title}</title>
    ${link.href && markup`<link href="${link.href}"/>`}
    <published>${link.savedAt}</published>
    <updated>${link.savedAt}</updated>
    <content type="text">${textOf(link)}</content>
    ${link.tags.map((tag) => markup`<category term="${tag}"/>`)}
  </entry>`;

/** RFC 4287, paged as in RFC 5005 §3. It must name an author, and the owner's name is not public. */
export function writeAtom({ id, url, name, links, cursor, nextCursor }: SharePage): string {
  return markup`<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <id>${id}</id>
  <title>${name}</title>
  <updated>${links[0]?.savedAt ?? NEVER}</updated>
  <author><name>${name}</name></author>
  <generator>Dogear</generator>
  <link rel="alternate" type="text/html" href="${url}"/>
  <link rel="self" type="${ATOM_TYPE}" href="${url}.atom${cursor && `?cursor=${encodeURIComponent(cursor)}`}"/>
  ${nextCursor && markup`<link rel="next" type="${ATOM_TYPE}" href="${url}.atom?cursor=${nextCursor}"/>`}${links.map(entry)}
</feed>
`.source;
}

export function writeJsonFeed({ url, name, links, nextCursor }: SharePage): string {
  return JSON.stringify({
    version: 'https://jsonfeed.org/version/1.1',
    title: name,
    home_page_url: url,
    feed_url: `${url}.json`,
    next_url: nextCursor && `${url}.json?cursor=${nextCursor}`,
    items: links.map((link) => ({
      id: link.id,
      url: link.href,
      title: link.title,
      content_text: textOf(link),
      date_published: link.savedAt,
      tags: link.tags,
    })),
  });
}
