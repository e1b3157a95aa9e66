import { LIMITS } from '@dogear/shared/contracts';

/** One line of at most `length` characters, with nothing in it that a database would refuse. */
export const oneLine = (text: string, length: number = LIMITS.title): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, length)
    .toWellFormed();

/** The absolute form of a link, if it is of a usable length and `schemes` matches it. */
export function absoluteUrl(link: string | undefined, base: string, schemes = /^https?:/): string | undefined {
  const url = link?.trim() ? URL.parse(link, base)?.href : undefined;
  return url && url.length <= LIMITS.url && schemes.test(url) ? url : undefined;
}
