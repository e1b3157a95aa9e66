import { hash } from 'node:crypto';
import { Markup, markup } from '@dogear/shared/service';
import { ATOM_TYPE, JSON_FEED_TYPE } from './feeds.ts';
import { PAGE_STYLE } from './page-style.ts';
import type { PublicLink } from './public-link.ts';
import type { SharePage } from './shares.service.ts';

/** The page's own style, and nothing else. */
export const PAGE_POLICY = [
  "default-src 'none'",
  `style-src 'sha256-${hash('sha256', PAGE_STYLE, 'base64')}'`,
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** `Intl` would load its tables for this one use. */
const dayOf = (time: string): string => new Date(time).toUTCString().slice(5, -13).replace(/^0/, '');

const page = (title: string, body: Markup, head?: Markup): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex, nofollow">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
<link rel="icon" href="data:,">${head}
<style>${new Markup(PAGE_STYLE)}</style>
</head>
<body>${body}
<footer>Shared with Dogear</footer>
</body>
</html>
`.source;

const item = ({ href, place, title, description, tags, savedAt }: PublicLink): Markup => markup`
<li>
  <h2 dir="auto">${href ? markup`<a href="${href}" rel="noreferrer nofollow ugc">${title}</a>` : title}</h2>
  ${description && markup`<p class="text" dir="auto">${description}</p>`}
  <p class="facts">
    <bdi class="place">${place}</bdi>
    <time datetime="${savedAt}">${dayOf(savedAt)}</time>
    ${tags.map((tag) => markup`<bdi class="tag">${tag}</bdi> `)}
  </p>
</li>`;

export function writePage({ url, name, links, cursor, nextCursor }: SharePage): string {
  const feeds = markup`
<link rel="alternate" type="${ATOM_TYPE}" title="${name}" href="${url}.atom">
<link rel="alternate" type="${JSON_FEED_TYPE}" title="${name}" href="${url}.json">`;
  const newest = cursor && markup`<a href="${url}">Newest links</a>`;
  const older = nextCursor && markup`<a rel="next" href="${url}?cursor=${nextCursor}">Older links</a>`;
  const body = markup`
<header>
  <h1 dir="auto">${name}</h1>
  <p>Newest first. Follow it by <a href="${url}.atom">Atom</a> or <a href="${url}.json">JSON Feed</a>.</p>
</header>
<main>
${links.length > 0 ? markup`<ol>${links.map(item)}</ol>` : markup`<p class="empty">There are no links here.</p>`}
${(newest || older) && markup`<nav aria-label="Pages">${newest}${older}</nav>`}
</main>`;
  return page(name, body, feeds);
}

export const writeRefusal = (title: string, detail: string): string =>
  page(title, markup`<main><header><h1>${title}</h1><p>${detail}</p></header></main>`);
