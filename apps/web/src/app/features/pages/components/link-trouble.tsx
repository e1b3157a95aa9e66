import type { Bookmark } from '@dogear/shared/client';
import { CloudOff, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { readerPath, useLibraryView } from '../../../lib/library-view.ts';
import { hasCopy, isFailing, shownStatusOf, STATUS_NAMES, waybackUrl } from '../status.ts';
import classes from './pages.module.css';

function SavedCopyLink({ id }: { id: string }): ReactNode {
  return <Link to={readerPath(id, useLibraryView())}>Saved copy</Link>;
}

/** Says why a link does not work, and where else its page can be read. */
export function LinkTrouble({ bookmark, offersCopy }: { bookmark: Bookmark; offersCopy?: boolean }): ReactNode {
  const { page } = bookmark;
  if (!isFailing(page)) return null;
  const status = shownStatusOf(page);
  const Icon = status === 'broken' ? Unlink : CloudOff;
  return (
    <p className={classes.trouble} data-status={status}>
      <span>
        <strong>
          <Icon size={13} />
          {STATUS_NAMES[status]}
        </strong>{' '}
        {page.reason}
      </span>
      {offersCopy && hasCopy(bookmark) && <SavedCopyLink id={bookmark.id} />}
      <a href={waybackUrl(bookmark)} target="_blank" rel="noreferrer">
        Wayback Machine
      </a>
    </p>
  );
}
