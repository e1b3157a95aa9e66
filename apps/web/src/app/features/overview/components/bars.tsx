import { VisuallyHidden } from '@mantine/core';
import type { CSSProperties, ReactNode } from 'react';
import { Link } from 'react-router';
import { countOf, formatNumber } from '../../../lib/format.ts';
import { libraryPath } from '../../../lib/library-view.ts';
import classes from './bars.module.css';

export interface Bar {
  label: string;
  /** Said after a label that is too short to stand alone. */
  unit?: string;
  /** The search that finds exactly what was counted. */
  q: string;
  count: number;
  tone?: string;
}

interface BarsProps {
  bars: Bar[];
  /** Columns stand side by side; rows lie one under another. */
  as: 'columns' | 'rows';
  /** The count that fills a bar, where several charts share a scale. */
  most?: number;
}

// A column on a phone has room for four characters.
const short = new Intl.NumberFormat(undefined, { notation: 'compact' });

const sized = (share: number): CSSProperties & { '--share': number } => ({ '--share': share });

/** A bar chart that is a list of links, so it reads and works without being seen. */
export function Bars({ bars, as, most = Math.max(...bars.map(({ count }) => count)) }: BarsProps): ReactNode {
  return (
    <ul className={`${classes.bars} ${classes[as]}`}>
      {bars.map(({ label, unit = '', q, count, tone }) => {
        const parts = (
          <>
            <bdi className={classes.label}>{label}</bdi>
            <VisuallyHidden> {unit} </VisuallyHidden>
            <span className={classes.track} style={sized(count / (most || 1))} data-tone={tone}>
              <span className={classes.count}>
                {as === 'columns' && count >= 10_000 ? short.format(count) : formatNumber(count)}
              </span>
            </span>
            <VisuallyHidden> {count === 1 ? 'bookmark' : 'bookmarks'}</VisuallyHidden>
          </>
        );
        return (
          <li key={q}>
            {count > 0 ? (
              <Link to={libraryPath({ q })} title={`${`${label} ${unit}`.trim()}: ${countOf(count, 'bookmark')}`}>
                {parts}
              </Link>
            ) : (
              <div>{parts}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
