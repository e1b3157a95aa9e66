import { Readability } from '@mozilla/readability';
import { escapeText } from 'entities';
import { parseHTML } from 'linkedom/worker';
import { copyOf, MAX_COPY } from './copy.ts';
import { decodePage } from './decode-page.ts';
import { baseUrl, detailsOf } from './details.ts';
import { outlineOf } from './outline.ts';
import type { Article, PageReading } from './tasks.ts';
import { oneLine } from './text.ts';
import { isParked, isParkingStub, isScriptNotice, isWall } from './walls.ts';

// linkedom does not put missing or misplaced ones right as a browser does, so each page gets ours.
// Without `base`, Readability leaves links as they are, for the sanitiser to resolve.
const FRAME_TAGS = /<\/?(?:!doctype|html|head|body|base)(?=[\s/>])[^<>]*>/gi;

function findArticle(html: string, title: string, base: string): Article {
  const { document } = parseHTML(`<html><head></head><body>${html.replace(FRAME_TAGS, '')}</body></html>`);
  document.title = title;
  const found = new Readability(document).parse();
  return { title: oneLine(found?.title ?? '') || title, ...copyOf(found?.content ?? '', base) };
}

function wallIn(page: { url: string; title: string; text: string }): Pick<PageReading, 'isWall' | 'isParked'> | false {
  return isParked(page) ? { isWall: true, isParked: true } : isWall(page) && { isWall: true };
}

function readHtml(html: string, url: string, sendEarly: (reading: PageReading) => void): PageReading {
  const outline = outlineOf(html);
  const details = detailsOf(outline, url);
  if (isParkingStub(html)) return { ...details, isWall: true, isParked: true };
  sendEarly({ ...details, isWall: false });
  const article = findArticle(html.slice(0, outline.end), details.title, baseUrl(outline, url));
  const wall = wallIn({ url, title: details.title, text: article.text });
  if (wall) return { ...details, ...wall };
  const hasArticle = article.text !== '' && !isScriptNotice(article.text);
  return { ...details, title: details.title || article.title, isWall: false, ...(hasArticle && { article }) };
}

function readText(text: string, url: string): PageReading {
  const details = detailsOf(outlineOf(''), url);
  const copy = copyOf(`<pre>${escapeText(text.slice(0, MAX_COPY))}</pre>`, url);
  // With no title, the text itself may be all there is of an error page: "Not found".
  const wall = wallIn({ url, title: oneLine(copy.text.slice(0, 100)), text: copy.text });
  if (wall) return { ...details, ...wall };
  return { ...details, isWall: false, ...(copy.text && { article: { title: '', ...copy } }) };
}

/** `sendEarly` gets the title and the like before the slow part starts. */
export function readPage(
  { url, contentType, body }: { url: string; contentType: string; body: Uint8Array },
  sendEarly: (reading: PageReading) => void,
): PageReading {
  const text = decodePage(Buffer.from(body.buffer, body.byteOffset, body.length), contentType);
  if (/^text\/(?:plain|markdown)/i.test(contentType)) return readText(text, url);
  // With no type, only what starts as markup is a page.
  return readHtml(contentType || /^\s*</.test(text) ? text : '', url, sendEarly);
}
