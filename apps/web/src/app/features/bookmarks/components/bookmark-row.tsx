import type { Bookmark } from '@dogear/shared/client';
import { ActionIcon } from '@mantine/core';
import { Folder, Pencil, Trash2 } from 'lucide-react';
import { memo, type MouseEvent, type ReactNode } from 'react';
import { Link } from 'react-router';
import { formatDay, initialOf, nameOf, siteOf } from '../../../lib/format.ts';
import { searchFor } from '../../../lib/library-view.ts';
import { editing, rateBookmark, trashBookmark } from '../api/actions.ts';
import classes from './bookmark-row.module.css';
import { StarRating } from './star-rating.tsx';

const MOST_TAGS = 5;

/** The row is about to go, and would take the keyboard's place in the list with it. */
function focusNeighbour({ currentTarget, detail }: MouseEvent): void {
  const byKeyboard = detail === 0;
  const row = currentTarget.closest('li');
  if (byKeyboard) (row?.nextElementSibling ?? row?.previousElementSibling)?.querySelector('a')?.focus();
}

function Details({ bookmark }: { bookmark: Bookmark }): ReactNode {
  const { url, created_at, folder, tags, unread, archived } = bookmark;
  return (
    <div className={classes.details}>
      <Link to={searchFor.site(siteOf(url))}>{siteOf(url)}</Link>
      <time dateTime={created_at}>{formatDay(created_at)}</time>
      {unread && <span className={classes.unread}>Unread</span>}
      {archived && <span>Archived</span>}
      {folder.length > 0 && (
        <span title={folder.join(' / ')}>
          <Folder size={13} />
          <bdi>{folder.join(' / ')}</bdi>
        </span>
      )}
      {tags.slice(0, MOST_TAGS).map((tag) => (
        <Link key={tag} to={searchFor.tag(tag)} className={classes.tag}>
          #<bdi>{tag}</bdi>
        </Link>
      ))}
      {tags.length > MOST_TAGS && <span>+{tags.length - MOST_TAGS}</span>}
    </div>
  );
}

export const BookmarkRow = memo(function BookmarkRow({ bookmark }: { bookmark: Bookmark }): ReactNode {
  const name = nameOf(bookmark);
  return (
    <article className={classes.row} aria-label={name}>
      <span className={classes.initial} aria-hidden>
        {initialOf(siteOf(bookmark.url))}
      </span>
      <div className={classes.headline}>
        <a href={bookmark.url} target="_blank" rel="noreferrer" dir="auto" title={bookmark.url}>
          {name}
        </a>
        {bookmark.description && <span dir="auto">{bookmark.description.slice(0, 200)}</span>}
      </div>
      <Details bookmark={bookmark} />
      <div className={classes.tools}>
        <StarRating value={bookmark.rating} onChange={(rating) => rateBookmark(bookmark, rating)} />
        <ActionIcon size={32} aria-label="Edit" title="Edit" onClick={() => editing.set(bookmark)}>
          <Pencil size={16} />
        </ActionIcon>
        <ActionIcon
          size={32}
          aria-label="Delete"
          title="Delete"
          onClick={(event) => {
            focusNeighbour(event);
            trashBookmark(bookmark);
          }}
        >
          <Trash2 size={16} />
        </ActionIcon>
      </div>
    </article>
  );
});
