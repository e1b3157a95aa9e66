import { type LibraryStats, PAGE_STATUSES } from '@dogear/shared/contracts';
import { DEAD_FACETS, facet, tally } from '../library/facets.ts';
import type { Summary } from '../library/summary/summary.ts';

const TOP_SITES = 20;

function monthsOf(summary: Summary): LibraryStats['months'] {
  const prefix = tally.month('');
  const months = Array.from(summary.facetsWith(prefix), ([line, count]) => ({
    month: line.slice(prefix.length),
    count,
  }));
  return months.toSorted((a, b) => (a.month < b.month ? -1 : 1));
}

/** A `site:` search takes in subdomains, so each host counts towards the widest saved site that it belongs to. */
function topSitesOf(summary: Summary): LibraryStats['sites'] {
  const hosts = Array.from(summary.facetsWith('.'), ([line, count]) => ({
    host: line.slice(1, -1).replace(/^www\.(?=.+\.)/, ''),
    count,
  }));
  const saved = new Set(hosts.map(({ host }) => host));
  const sites = new Map<string, number>();
  for (const { host, count } of hosts) {
    let site = host;
    for (let dot = host.indexOf('.'); dot >= 0; dot = host.indexOf('.', dot + 1)) {
      const parent = host.slice(dot + 1);
      if (parent && saved.has(parent)) site = parent;
    }
    sites.set(site, (sites.get(site) ?? 0) + count);
  }
  return Array.from(sites, ([site, count]) => ({ site, count }))
    .toSorted((a, b) => b.count - a.count || (a.site < b.site ? -1 : 1))
    .slice(0, TOP_SITES);
}

export const deadCountOf = (summary: Summary): number =>
  DEAD_FACETS.reduce((sum, line) => sum + summary.count(line), 0);

export function statsOf(summary: Summary): LibraryStats {
  const total = summary.count(tally.live);
  const rated = Array.from({ length: 11 }, (_, rating) => ({ rating, count: summary.count(facet.rating(rating)) }));
  return {
    total,
    months: monthsOf(summary),
    sites: topSitesOf(summary),
    ratings: [...rated, { rating: null, count: rated.reduce((rest, { count }) => rest - count, total) }],
    pages: PAGE_STATUSES.map((status) => ({ status, count: summary.count(facet.page(status)) })),
    dead: deadCountOf(summary),
  };
}
