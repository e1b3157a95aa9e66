import { type Sort, SORTS } from '@dogear/shared/contracts';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { libraryPath, type LibraryView } from '../../../lib/library-view.ts';
import classes from './list-bar.module.css';

const SORT_NAMES: Record<Sort, string> = {
  newest: 'Newest',
  oldest: 'Oldest',
  updated: 'Recently edited',
  title: 'Title',
  rating: 'Top rated',
  relevance: 'Best match',
};

export function SortSelect({ view }: { view: LibraryView }): ReactNode {
  const navigate = useNavigate();
  return (
    <span className={classes.sort}>
      <select
        aria-label="Sort by"
        value={view.sort}
        onChange={({ target }) => void navigate(libraryPath({ q: view.q, sort: SORTS[target.selectedIndex] }))}
      >
        {SORTS.map((sort) => (
          <option key={sort} value={sort}>
            {SORT_NAMES[sort]}
          </option>
        ))}
      </select>
      <ChevronDown size={14} />
    </span>
  );
}
