import type { LibraryStats } from '@dogear/shared/contracts';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { countOf } from '../../../lib/format.ts';
import { libraryPath } from '../../../lib/library-view.ts';
import { type Bar, Bars } from './bars.tsx';
import classes from './overview.module.css';

const RECENT_YEARS = 3;

// `saved:` knows only Gregorian months.
const monthNames = new Intl.DateTimeFormat(undefined, { month: 'short', timeZone: 'UTC', calendar: 'gregory' });

function barsOf(year: string, counts: ReadonlyMap<string, number>): Bar[] {
  return Array.from({ length: 12 }, (_, index) => {
    const month = `${year}-${String(index + 1).padStart(2, '0')}`;
    const label = monthNames.format(Date.UTC(2000, index));
    return { label, unit: year, q: `saved:${month}`, count: counts.get(month) ?? 0 };
  });
}

/** A line for each year that has saves, the latest first, all on one scale. */
export function MonthsChart({ months }: Pick<LibraryStats, 'months'>): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const counts = new Map(months.map(({ month, count }) => [month, count]));
  const years = [...new Set(months.map(({ month }) => month.slice(0, 4)))].toReversed();
  const shown = years
    .slice(0, showsAll ? undefined : RECENT_YEARS)
    .map((year) => ({ year, bars: barsOf(year, counts) }));
  const most = Math.max(...shown.flatMap(({ bars }) => bars.map(({ count }) => count)));

  return (
    <>
      {shown.map(({ year, bars }) => (
        <div key={year} className={classes.year}>
          <Link to={libraryPath({ q: `saved:${year}` })}>
            <strong>{year}</strong>{' '}
            {countOf(
              bars.reduce((sum, { count }) => sum + count, 0),
              'bookmark',
            )}
          </Link>
          <Bars as="columns" bars={bars} most={most} />
        </div>
      ))}
      {years.length > RECENT_YEARS && (
        <Button variant="default" size="compact-sm" mt="sm" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show recent years' : `Show all ${years.length} years`}
        </Button>
      )}
    </>
  );
}
