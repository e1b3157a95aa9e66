import type { Attributes, Outline } from './outline.ts';
import type { PageDetails } from './tasks.ts';
import { absoluteUrl, oneLine } from './text.ts';

const MAX_DESCRIPTION = 1_000;
const MAX_DECLARED_ICONS = 3;
/** Sharp in a list on a dense screen, and still small. */
const BEST_ICON_SIZE = 48;

function metaContent({ meta }: Outline, names: string[]): string {
  const contents = names.flatMap((name) =>
    meta
      .filter((tag) => [tag.get('name'), tag.get('property')].some((each) => each?.toLowerCase() === name))
      .map((tag) => tag.get('content')?.trim()),
  );
  return contents.find(Boolean) ?? '';
}

/** Lower is better. SVG comes last, because it is a document that may hold script. */
function iconCost(link: Attributes): number {
  if (/svg/i.test(link.get('type') ?? '') || /\.svg(?:$|[?#])/i.test(link.get('href') ?? '')) return 1_000;
  const size = Number.parseInt(link.get('sizes') ?? '') || (/apple/i.test(link.get('rel') ?? '') ? 180 : 32);
  return Math.abs(Math.log(size / BEST_ICON_SIZE));
}

export const baseUrl = ({ base }: Outline, url: string): string =>
  absoluteUrl(base.find((tag) => tag.has('href'))?.get('href'), url) ?? url;

/** The icons that a page names, best first, and then the place where browsers look. */
function iconUrls(outline: Outline, url: string): string[] {
  const base = baseUrl(outline, url);
  const declared = outline.link
    .filter((link) => /(?:^|\s)(?:icon|apple-touch-icon(?:-precomposed)?)(?:\s|$)/i.test(link.get('rel') ?? ''))
    .sort((a, b) => iconCost(a) - iconCost(b))
    .flatMap((link) => absoluteUrl(link.get('href'), base) ?? []);
  return [...new Set([...declared.slice(0, MAX_DECLARED_ICONS), absoluteUrl('/favicon.ico', url) ?? []].flat())];
}

export const detailsOf = (outline: Outline, url: string): PageDetails => ({
  title: oneLine(outline.title) || oneLine(metaContent(outline, ['og:title', 'twitter:title'])),
  description: oneLine(metaContent(outline, ['description', 'og:description', 'twitter:description']), MAX_DESCRIPTION),
  iconUrls: iconUrls(outline, url),
});
