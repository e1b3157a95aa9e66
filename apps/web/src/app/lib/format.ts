import { parseUrl } from '@dogear/shared/contracts';

const numbers = new Intl.NumberFormat();
const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const moments = new Intl.DateTimeFormat(undefined, { dateStyle: 'long', timeStyle: 'short' });

export const formatNumber = (count: number): string => numbers.format(count);
export const formatDay = (time: string): string => days.format(new Date(time));
export const formatMoment = (time: string): string => moments.format(new Date(time));
export const countOf = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** The host, or the scheme of an address that has none. */
export function siteOf(url: string): string {
  const parsed = parseUrl(url);
  return parsed?.hostname.replace(/^www\./, '') || (parsed?.protocol.slice(0, -1) ?? url);
}

/** What a bookmark is called: until it has a title, its address. */
export const nameOf = ({ title, url }: { title: string; url: string }): string =>
  title.trim() || url.replace(/^https?:\/\/(?:www\.)?/i, '').replace(/\/$/, '');

export const initialOf = (name: string): string => /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '·';
