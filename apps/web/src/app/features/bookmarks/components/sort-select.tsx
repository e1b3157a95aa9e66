import { type Sort, SORTS } from '@dogear/shared/contracts';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { libraryPath, type LibraryView } from '../../../lib/library-view.ts';
import { showsTrash } from '../shelf.ts';
import classes from './list-bar.module.css';

const SORT_NAMES: Record<Sort, string> = {
  newest: 'Newest',
  oldest: 'Oldest',
  updated: 'Recently edited',
  title: 'Title',
  rating: 'Top rated',
  relevance: 'Best match',
};

const TRASH_SORT_NAMES: Record<Sort, string> = { ...SORT_NAMES, newest: 'Last deleted', oldest: 'First saved' };

export function SortSelect({ view }: { view: LibraryView }): ReactNode {
  const navigate = useNavigate();
  const names = showsTrash(view.q) ? TRASH_SORT_NAMES : SORT_NAMES;
  return (
    <span className={classes.sort}>
      <select
        aria-label="Sort by"
        value={view.sort}
        onChange={({ target }) => void navigate(libraryPath({ q: view.q, sort: SORTS[target.selectedIndex] }))}
      >
        {SORTS.map((sort) => (
          <option key={sort} value={sort}>
            {names[sort]}
          </option>
        ))}
      </select>
      <ChevronDown size={14} />
    </span>
  );
}
