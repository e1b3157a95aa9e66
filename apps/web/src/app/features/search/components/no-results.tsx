import { DEAD_AFTER_DAYS } from '@dogear/shared/contracts';
import { Anchor, Button } from '@mantine/core';
import { Archive, BookOpenCheck, type LucideIcon, SearchX, Star, Trash2, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { libraryPath, type LibraryView, STANDING } from '../../../lib/library-view.ts';
import { Notice } from '../../../ui/notice.tsx';
import { useSpelling } from '../api/spelling.ts';

// These are places rather than searches, and it is no failure when one is empty.
const EMPTY_PLACES = new Map<string, [icon: LucideIcon, title: string, text: string]>([
  [STANDING.unread, [BookOpenCheck, 'Nothing left to read', 'Mark a bookmark as unread, and it waits for you here.']],
  [STANDING.topRated, [Star, 'No favourites yet', 'Bookmarks with four stars or more gather here.']],
  [STANDING.archive, [Archive, 'The archive is empty', 'Archive what you are done with. Search still finds it.']],
  [
    STANDING.broken,
    [
      Unlink,
      'No broken links',
      `A bookmark shows here when its page is gone, its domain is parked, or it has not been reached for ${DEAD_AFTER_DAYS} days.`,
    ],
  ],
  [STANDING.trash, [Trash2, 'The trash is empty', 'What you delete stays here for 30 days.']],
]);

function NothingMatches({ view }: { view: LibraryView }): ReactNode {
  const { data: spelling } = useSpelling(view.q);
  const action = (
    <>
      <div aria-live="polite">
        {spelling && (
          <p>
            Did you mean{' '}
            <Anchor
              component={Link}
              to={libraryPath({ ...view, q: spelling })}
              fw={600}
              underline="always"
              style={{ overflowWrap: 'anywhere' }}
            >
              <bdi>{spelling}</bdi>
            </Anchor>
            ?
          </p>
        )}
      </div>
      <Button component={Link} to="/" variant="default">
        Show all bookmarks
      </Button>
    </>
  );
  return (
    <Notice icon={SearchX} title="Nothing matches" action={action}>
      Try fewer words, only part of one, or “or” between them. Add is:trashed to look in the trash.
    </Notice>
  );
}

export function NoResults({ view }: { view: LibraryView }): ReactNode {
  const place = EMPTY_PLACES.get(view.q);
  if (!place) return <NothingMatches view={view} />;
  const [icon, title, text] = place;
  return (
    <Notice icon={icon} title={title}>
      {text}
    </Notice>
  );
}
