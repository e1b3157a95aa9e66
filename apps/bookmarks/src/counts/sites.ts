import { isIP } from 'node:net';
import { domainToUnicode } from 'node:url';
import { fold, type SiteCount } from '@dogear/shared/contracts';
import type { Summary } from '../library/summary/summary.ts';
import type { Steps } from '../library/turns.ts';

const HOSTS_PER_STEP = 1_000;
/** Such as `co.uk`, which nobody means by a site. */
const COUNTRY_SUFFIX = /^(?:ac|co|com|edu|go|gov|ne|net|or|org)\.[a-z]{2}$/;
/** The most that a name in the DNS has. An address may have more. */
const MAX_HOST = 253;

export const parentOf = (site: string): string => site.slice(site.indexOf('.') + 1 || site.length);

/** Each host and each domain above one, as an address bar shows it, with the count of its `site:` search. */
export function* sitesOf(summary: Summary): Steps<Map<string, number>> {
  const sites = new Map<string, number>();
  let seen = 0;
  for (const [line, count] of Array.from(summary.facetsWith('.'))) {
    if (++seen % HOSTS_PER_STEP === 0) yield;
    const stored = line.slice(1, -1);
    if (stored.length > MAX_HOST) continue;
    const host = (stored.includes('xn--') && domainToUnicode(stored)) || stored;
    let site = host.replace(/^www\.(?=.+\.)/, '');
    do {
      sites.set(site, (sites.get(site) ?? 0) + count);
      site = parentOf(site);
    } while (site.includes('.') && !COUNTRY_SUFFIX.test(site) && !isIP(host));
  }
  return sites;
}

/** The sites that hold what was typed, without those that another takes in: first those that begin so, then by count. */
export function* sitesLike(summary: Summary, typed: string): Steps<SiteCount[]> {
  const sought = fold(typed).replace(/^(?:[a-z]+:\/\/)?(?:www\.)?/, '');
  const found = new Map<string, SiteCount & { begins: number }>();
  let seen = 0;
  for (const [site, count] of yield* sitesOf(summary)) {
    if (++seen % HOSTS_PER_STEP === 0) yield;
    const at = fold(site).indexOf(sought);
    if (at >= 0) found.set(site, { site, count, begins: Number(at === 0) });
  }
  return [...found.values()]
    .filter(({ site, begins }) => (found.get(parentOf(site))?.begins ?? -1) < begins)
    .toSorted((a, b) => b.begins - a.begins || b.count - a.count || (a.site < b.site ? -1 : 1))
    .map(({ site, count }) => ({ site, count }));
}
