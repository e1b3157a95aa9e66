import { ActionIcon, Button } from '@mantine/core';
import { Keyboard } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useLayoutEffect, useRef } from 'react';
import { countOf, formatNumber } from '../../../lib/format.ts';
import { type LibraryView, STANDING } from '../../../lib/library-view.ts';
import { useStore } from '../../../lib/store.ts';
import { resultsNow } from '../api/bulk.ts';
import { useBookmarkCount } from '../api/queries.ts';
import { clearSelection, listed, selectedOf, selection, selectListed, selectResults } from '../selection.ts';
import { showsTrash } from '../shelf.ts';
import { askToEmptyTrash } from './ask-to-purge.tsx';
import classes from './list-bar.module.css';
import { SortSelect } from './sort-select.tsx';
import { Tick } from './tick.tsx';
import { showKeys } from './use-app-keys.tsx';

const BulkActions = lazy(async () => ({ default: (await import('./bulk-actions.tsx')).BulkActions }));

/** The count and the sort, or the bulk actions while rows are selected. `children` stand beside the sort. */
export function ListBar({ view, children }: { view: LibraryView; children: ReactNode }): ReactNode {
  const { q } = view;
  const { data: count, isPlaceholderData } = useBookmarkCount(q);
  const total = isPlaceholderData ? 0 : (count ?? 0);
  const rows = useStore(listed);
  const chosen = useStore(selection);
  const selected = selectedOf(chosen, rows);
  const selecting = selected.count > 0;
  const inTrash = showsTrash(q);
  const noun = q ? 'result' : 'bookmark';

  // The bar's buttons come and go with the selection, and the focus must not go with them.
  const bar = useRef<HTMLDivElement>(null);
  const lastFocused = useRef<Element>(undefined);
  useLayoutEffect(() => {
    if (lastFocused.current?.isConnected !== false) return;
    lastFocused.current = undefined;
    if (document.activeElement === document.body) bar.current?.querySelector('input')?.focus({ preventScroll: true });
  });

  return (
    <div
      ref={bar}
      className={classes.bar}
      data-list-bar
      data-selecting={selecting || undefined}
      onFocus={({ target }) => (lastFocused.current = target)}
    >
      {rows.length > 0 && (
        <Tick
          label="Select all"
          checked={selecting && (selected.bookmarks.length === rows.length || 'mixed')}
          onToggle={selecting ? clearSelection : selectListed}
        />
      )}
      <span role="status" className={classes.count}>
        {selecting ? `${formatNumber(selected.count)} selected` : count !== undefined && countOf(count, noun)}
      </span>
      {selecting && selected.count < total && (
        <Button
          size="compact-sm"
          variant="subtle"
          c="var(--amber-ink)"
          flex="none"
          loading={Boolean(chosen.awaited)}
          onClick={() => selectResults(resultsNow(q))}
        >
          Select all {countOf(total, noun)}
        </Button>
      )}
      {selecting ? (
        <Suspense>
          <BulkActions selected={selected} inTrash={inTrash} waiting={Boolean(chosen.awaited)} />
        </Suspense>
      ) : (
        <div className={classes.end}>
          {children}
          {q === STANDING.trash && total > 0 && (
            <Button size="compact-sm" variant="danger" fw={500} onClick={() => void askToEmptyTrash()}>
              Empty trash
            </Button>
          )}
          <SortSelect view={view} />
          <ActionIcon
            className={classes.help}
            size={32}
            aria-label="Keyboard shortcuts"
            title="Keyboard shortcuts (?)"
            onClick={showKeys}
          >
            <Keyboard size={16} />
          </ActionIcon>
        </div>
      )}
    </div>
  );
}
