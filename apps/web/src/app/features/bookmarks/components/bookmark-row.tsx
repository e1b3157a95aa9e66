import type { Bookmark } from '@dogear/shared/client';
import { ActionIcon } from '@mantine/core';
import { Archive, ArchiveRestore, BookOpenText, Folder, type LucideIcon, Pencil, Trash2, Undo2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { Link } from 'react-router';
import { formatDay, initialOf, nameOf, siteOf } from '../../../lib/format.ts';
import { readerPath, searchFor, useLibraryView } from '../../../lib/library-view.ts';
import { marked } from '../../../ui/marked.tsx';
import { LinkTrouble } from '../../pages/components/link-trouble.tsx';
import { SiteIcon } from '../../pages/components/site-icon.tsx';
import { hasCopy, isFailing } from '../../pages/status.ts';
import { editing, rateBookmark, restoreBookmark, toggleArchived, trashBookmark } from '../api/actions.ts';
import { pagePassageOf, passageOf } from '../passage.ts';
import { toggleSelected } from '../selection.ts';
import { askToPurge } from './ask-to-purge.tsx';
import classes from './bookmark-row.module.css';
import { StarRating } from './star-rating.tsx';
import { Tick } from './tick.tsx';

const MOST_TAGS = 5;

interface RowProps {
  bookmark: Bookmark;
  /** The folded words to mark. */
  sought: readonly string[];
}

function ReadLink({ id }: { id: string }): ReactNode {
  return (
    <Link to={readerPath(id, useLibraryView())} title="Read the saved copy (r)">
      <BookOpenText size={13} />
      Read copy
    </Link>
  );
}

function Details({ bookmark, sought }: RowProps): ReactNode {
  const { url, created_at, deleted_at, folder, tags, unread, archived } = bookmark;
  const site = siteOf(url);
  return (
    <div className={classes.details}>
      <Link to={searchFor.site(site)}>
        <SiteIcon icon={bookmark.page.icon} />
        <bdi>{marked(site, sought)}</bdi>
      </Link>
      <time dateTime={deleted_at ?? created_at}>
        {deleted_at && 'Deleted '}
        {formatDay(deleted_at ?? created_at)}
      </time>
      {hasCopy(bookmark) && !isFailing(bookmark.page) && <ReadLink id={bookmark.id} />}
      {unread && <span className={classes.unread}>Unread</span>}
      {archived && (
        <span>
          <Archive size={13} />
          Archived
        </span>
      )}
      {folder.length > 0 && (
        <Link to={searchFor.folder(folder)} title={folder.join(' / ')}>
          <Folder size={13} />
          <bdi>{marked(folder.join(' / '), sought)}</bdi>
        </Link>
      )}
      {tags.slice(0, MOST_TAGS).map((tag) => (
        <Link key={tag} to={searchFor.tag(tag)} className={classes.tag}>
          #<bdi>{marked(tag, sought)}</bdi>
        </Link>
      ))}
      {tags.length > MOST_TAGS && <span>+{tags.length - MOST_TAGS}</span>}
    </div>
  );
}

function Tools({ bookmark }: { bookmark: Bookmark }): ReactNode {
  const tool = (label: string, Icon: LucideIcon, run: (bookmark: Bookmark) => void): ReactNode => (
    <ActionIcon size={32} aria-label={label} title={label} onClick={() => run(bookmark)}>
      <Icon size={16} />
    </ActionIcon>
  );
  if (bookmark.deleted_at) {
    return (
      <div className={classes.tools}>
        {tool('Restore', Undo2, restoreBookmark)}
        {tool('Delete for good', Trash2, () => askToPurge({ bookmarks: [bookmark], count: 1 }))}
      </div>
    );
  }
  return (
    <div className={classes.tools}>
      <StarRating gathersKeys value={bookmark.rating} onChange={(rating) => rateBookmark(bookmark, rating)} />
      {tool('Edit', Pencil, editing.set)}
      {bookmark.archived ? tool('Unarchive', ArchiveRestore, toggleArchived) : tool('Archive', Archive, toggleArchived)}
      {tool('Delete', Trash2, trashBookmark)}
    </div>
  );
}

const Content = memo(function Content({ bookmark, sought }: RowProps): ReactNode {
  const { url, description, notes, tags } = bookmark;
  const name = nameOf(bookmark);
  const site = siteOf(url);
  const passage =
    passageOf([description, notes], name, sought) ??
    passageOf([url, tags.join(', ')], [name, site, ...tags.slice(0, MOST_TAGS)].join(' '), sought) ??
    pagePassageOf(bookmark.passage, sought);
  return (
    <>
      <span className={classes.initial} aria-hidden>
        <SiteIcon icon={bookmark.page.icon}>{initialOf(site)}</SiteIcon>
      </span>
      <div className={classes.headline}>
        <a href={url} target="_blank" rel="noreferrer" dir="auto" title={url} data-title>
          {marked(name, sought)}
        </a>
        {description && !passage && <span dir="auto">{description.slice(0, 200)}</span>}
      </div>
      <Details bookmark={bookmark} sought={sought} />
      <LinkTrouble bookmark={bookmark} offersCopy />
      {passage && (
        <p className={classes.passage} dir="auto">
          {marked(passage, sought)}
        </p>
      )}
      <Tools bookmark={bookmark} />
    </>
  );
});

export const BookmarkRow = memo(function BookmarkRow({
  selected,
  ...row
}: RowProps & { selected: boolean }): ReactNode {
  const name = nameOf(row.bookmark);
  return (
    <article className={classes.row} aria-label={name} data-selected={selected || undefined}>
      <Tick
        label={`Select ${name}`}
        checked={selected}
        onToggle={(asRange) => toggleSelected(row.bookmark.id, asRange)}
      />
      <Content {...row} />
    </article>
  );
});
