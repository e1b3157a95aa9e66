import { VisuallyHidden } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, Suspense, useRef } from 'react';
import { flushSync } from 'react-dom';
import { Outlet, useMatch } from 'react-router';
import { prefetchList, useBookmarkCount } from '../features/bookmarks/api/queries.ts';
import { useSaveFromBox } from '../features/bookmarks/api/save.ts';
import { BookmarkList } from '../features/bookmarks/components/bookmark-list.tsx';
import { ListBar } from '../features/bookmarks/components/list-bar.tsx';
import { SaveOffer } from '../features/bookmarks/components/save-offer.tsx';
import { clearSelection } from '../features/bookmarks/selection.ts';
import { ExportResultsButton } from '../features/exports/components/export-results-button.tsx';
import { ImportActivity } from '../features/imports/components/import-activity.tsx';
import { useListInStepWithCount } from '../features/live/use-list-in-step.ts';
import { NoResults } from '../features/search/components/no-results.tsx';
import { OneBox } from '../features/search/components/one-box.tsx';
import { PausedShares } from '../features/searches/components/paused-shares.tsx';
import { SaveSearchButton } from '../features/searches/components/save-search-button.tsx';
import { useKeys } from '../lib/keys.ts';
import { useLibraryView } from '../lib/library-view.ts';
import { EmptyLibrary } from './empty-library.tsx';
import classes from './library.module.css';

export function LibraryRoute(): ReactNode {
  const view = useLibraryView();
  const box = useRef<HTMLInputElement>(null);
  const saveLink = useSaveFromBox();
  const { data: total } = useBookmarkCount();

  const title = view.q ? `${view.q} · Dogear` : 'Dogear';
  // An empty title leaves the reader's in place.
  useDocumentTitle(useMatch('read/:id') ? '' : title);
  useKeys({
    '/': () => {
      // In a narrow window, a selection hides the box.
      flushSync(clearSelection);
      box.current?.select();
      box.current?.focus();
    },
  });
  useListInStepWithCount(view.q);

  return (
    <>
      <VisuallyHidden component="h1">Bookmarks</VisuallyHidden>
      <div className={classes.top}>
        <ImportActivity />
        <PausedShares />
        <OneBox
          inputRef={box}
          onSearch={prefetchList}
          onSave={saveLink}
          renderOffer={(link, saving) => <SaveOffer link={link} saving={saving} />}
        />
        {(total !== 0 || view.q !== '') && (
          <ListBar view={view}>
            <SaveSearchButton view={view} />
            {view.q && <ExportResultsButton q={view.q} />}
          </ListBar>
        )}
      </div>
      <BookmarkList
        view={view}
        whenEmpty={view.q ? <NoResults view={view} /> : <EmptyLibrary onPaste={() => box.current?.focus()} />}
      />
      <Suspense>
        <Outlet />
      </Suspense>
    </>
  );
}
