import { parseUrl } from '@dogear/shared/contracts';
import { readableHost } from './hosts.ts';

const numbers = new Intl.NumberFormat();
const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const moments = new Intl.DateTimeFormat(undefined, { dateStyle: 'long', timeStyle: 'short' });
const spans = new Intl.RelativeTimeFormat('en');

export const formatNumber = (count: number): string => numbers.format(count);
export const formatDay = (time: string): string => days.format(new Date(time));
export const formatMoment = (time: string): string => moments.format(new Date(time));
export const countOf = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** For the past day. */
export function formatAgo(time: string): string {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000);
  if (minutes < 1) return 'Just now';
  return minutes < 60 ? spans.format(-minutes, 'minute') : spans.format(-Math.floor(minutes / 60), 'hour');
}

/** The host, or the scheme of an address that has none. */
export function siteOf(url: string): string {
  const parsed = parseUrl(url);
  if (!parsed) return url;
  return readableHost(parsed.hostname.replace(/^www\./, '')) || parsed.protocol.slice(0, -1);
}

function shortAddress(url: string): string {
  const parsed = parseUrl(url);
  const isInternational = parsed?.hostname.includes('xn--') && parsed.protocol.startsWith('http');
  const address = isInternational
    ? url.replace(/^[^/]*\/\/[^/?#]*/, () => siteOf(url) + (parsed?.port ? `:${parsed.port}` : ''))
    : url.replace(/^https?:\/\/(?:www\.)?/i, '');
  return address.replace(/\/$/, '');
}

/** What a bookmark is called: until it has a title, its address. */
export const nameOf = ({ title, url }: { title: string; url: string }): string => title.trim() || shortAddress(url);

export const initialOf = (name: string): string => /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '·';
