import { Button } from '@mantine/core';
import { lazy, type ReactNode } from 'react';
import { type LibraryView, STANDING } from '../../../lib/library-view.ts';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { useSavedSearches } from '../api/searches.ts';

export const SearchDialog = lazy(async () => ({ default: (await import('./search-form.tsx')).SearchForm }));

const ALWAYS_THERE = new Set<string>(['', ...Object.values(STANDING)]);

export function SaveSearchButton({ view: { q } }: { view: LibraryView }): ReactNode {
  const saved = useSavedSearches().data?.find((search) => search.q === q);
  if (ALWAYS_THERE.has(q)) return null;
  return (
    <Button
      size="compact-sm"
      variant="subtle"
      fw={500}
      aria-haspopup="dialog"
      onClick={() => openDialog(<SearchDialog saved={saved} q={q} />)}
    >
      {saved ? 'Edit saved search' : 'Save search'}
    </Button>
  );
}
