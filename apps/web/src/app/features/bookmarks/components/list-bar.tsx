import { type Sort, SORTS } from '@dogear/shared/contracts';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { countOf } from '../../../lib/format.ts';
import { libraryPath, type LibraryView } from '../../../lib/library-view.ts';
import { useBookmarkCount } from '../api/queries.ts';
import classes from './list-bar.module.css';

const SORT_NAMES: Record<Sort, string> = {
  newest: 'Newest',
  oldest: 'Oldest',
  updated: 'Recently edited',
  title: 'Title',
  rating: 'Top rated',
  relevance: 'Best match',
};

export function ListBar({ view }: { view: LibraryView }): ReactNode {
  const navigate = useNavigate();
  const { data: count } = useBookmarkCount(view.q);
  const offered = SORTS.filter((sort) => sort !== 'relevance' || view.sort === sort);

  return (
    <div className={classes.bar}>
      <span role="status">{count !== undefined && countOf(count, view.q ? 'result' : 'bookmark')}</span>
      <span className={classes.sort}>
        <select
          aria-label="Sort by"
          value={view.sort}
          onChange={({ target }) => void navigate(libraryPath({ q: view.q, sort: offered[target.selectedIndex] }))}
        >
          {offered.map((sort) => (
            <option key={sort} value={sort}>
              {SORT_NAMES[sort]}
            </option>
          ))}
        </select>
        <ChevronDown size={14} />
      </span>
    </div>
  );
}
