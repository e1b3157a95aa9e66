import { Button } from '@mantine/core';
import { Globe } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { type LibraryView, STANDING } from '../../../lib/library-view.ts';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { useSavedSearches } from '../api/searches.ts';

export const SearchDialog = lazy(async () => ({ default: (await import('./search-form.tsx')).SearchForm }));

export const ShareDialog = lazy(async () => ({ default: (await import('./share-panel.tsx')).SharePanel }));

const ALWAYS_THERE = new Set<string>(['', ...Object.values(STANDING)]);

export function SaveSearchButton({ view: { q } }: { view: LibraryView }): ReactNode {
  const matching = useSavedSearches().data?.filter((search) => search.q === q) ?? [];
  const saved = matching.find(({ share_url }) => share_url) ?? matching[0];
  if (!saved && ALWAYS_THERE.has(q)) return null;
  return (
    <>
      <Button
        size="compact-sm"
        variant="subtle"
        fw={500}
        aria-label={saved && 'Edit saved search'}
        aria-haspopup="dialog"
        onClick={() => openDialog(<SearchDialog saved={saved} q={q} />)}
      >
        {saved ? 'Edit' : 'Save search'}
      </Button>
      {saved && (
        <Button
          size="compact-sm"
          variant="subtle"
          fw={500}
          aria-haspopup="dialog"
          leftSection={saved.share_url && <Globe size={14} />}
          onClick={() => openDialog(<ShareDialog id={saved.id} />)}
        >
          {saved.share_paused ? 'Paused' : saved.share_url ? 'Public' : 'Share'}
        </Button>
      )}
    </>
  );
}
