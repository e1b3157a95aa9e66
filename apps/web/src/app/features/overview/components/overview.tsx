import { type LibraryStats, queryFor } from '@dogear/shared/contracts';
import { type ReactNode, useId } from 'react';
import { Link } from 'react-router';
import { countOf } from '../../../lib/format.ts';
import { readableHost } from '../../../lib/hosts.ts';
import { libraryPath } from '../../../lib/library-view.ts';
import { linkHealthOf, STATUS_NAMES } from '../../pages/status.ts';
import { type Bar, Bars } from './bars.tsx';
import { MonthsChart } from './months-chart.tsx';
import classes from './overview.module.css';

const TOP_SITES = 12;

function Chart({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section className={classes.chart} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

function ratingBar(rating: number, count: number): Bar {
  const label = `${rating === 1 ? '' : Math.floor(rating / 2)}${rating % 2 ? '½' : ''}`;
  return { label, unit: rating === 1 || rating === 2 ? 'star' : 'stars', q: `rating:${rating}`, count };
}

export function Overview({ stats }: { stats: LibraryStats }): ReactNode {
  const { months, sites, ratings } = stats;
  const unrated = ratings.find(({ rating }) => rating === null)?.count ?? 0;
  const bySite = sites
    .slice(0, TOP_SITES)
    .map(({ site, count }) => ({ label: readableHost(site), q: queryFor.site(site), count }));
  const byRating = ratings.flatMap(({ rating, count }) => (rating === null ? [] : ratingBar(rating, count)));
  const byStatus = linkHealthOf(stats)
    .map(({ status, q, count }) => ({ label: STATUS_NAMES[status], q, count, tone: status }))
    .toSorted((a, b) => b.count - a.count);

  return (
    <div className={classes.overview}>
      <Chart title="Saves by month">
        <MonthsChart months={months} />
      </Chart>
      <Chart title="Top sites">
        <Bars as="rows" bars={bySite} />
      </Chart>
      <Chart title="Ratings">
        <Bars as="columns" bars={byRating} />
        <p className={classes.note}>
          In stars.{' '}
          {unrated > 0 && <Link to={libraryPath({ q: 'is:unrated' })}>Unrated: {countOf(unrated, 'bookmark')}</Link>}
        </p>
      </Chart>
      <Chart title="Link health">
        <Bars as="rows" bars={byStatus} />
      </Chart>
    </div>
  );
}
