import { ActionIcon } from '@mantine/core';
import {
  Archive,
  ArrowDownUp,
  BookOpen,
  ChartColumn,
  CloudDownload,
  Library,
  LogOut,
  type LucideIcon,
  Settings,
  Star,
  Trash2,
  Unlink,
} from 'lucide-react';
import { type ReactNode, use } from 'react';
import { Link } from 'react-router';
import { signOut } from '../../features/auth/api/session.ts';
import { useFetchProgress } from '../../features/pages/api/pages.ts';
import { useStandingCounts } from '../../features/search/api/standing-counts.ts';
import { useProfile } from '../../features/profile/api/profile.ts';
import { initialOf } from '../../lib/format.ts';
import { libraryPath, STANDING, useLibraryView } from '../../lib/library-view.ts';
import { CloseSidebar, Entry } from './entry.tsx';
import { FolderSection } from './folder-section.tsx';
import { SearchSection } from './search-section.tsx';
import classes from './sidebar.module.css';
import { TagSection } from './tag-section.tsx';

function StandingSearches(): ReactNode {
  const { data: counts } = useStandingCounts();
  const { q } = useLibraryView();
  const showsBroken = Boolean(counts?.dead) || q === STANDING.broken;
  const entry = (label: string, Icon: LucideIcon, to: string, count: number | undefined): ReactNode => (
    <li>
      <Entry to={to} icon={<Icon size={18} />} label={label} count={count} />
    </li>
  );
  return (
    <ul>
      {entry('All', Library, libraryPath(), counts?.all)}
      {entry('Unread', BookOpen, libraryPath({ q: STANDING.unread }), counts?.unread)}
      {entry('Top rated', Star, libraryPath({ q: STANDING.topRated, sort: 'rating' }), counts?.top_rated)}
      {entry('Archive', Archive, libraryPath({ q: STANDING.archive }), counts?.archived)}
      {showsBroken && entry('Broken', Unlink, libraryPath({ q: STANDING.broken }), counts?.dead)}
      {entry('Trash', Trash2, libraryPath({ q: STANDING.trash }), counts?.trashed)}
    </ul>
  );
}

function Fetching(): ReactNode {
  const { data } = useFetchProgress();
  if (!data?.enabled || data.pending === 0) return null;
  const to = libraryPath({ q: STANDING.pending });
  return <Entry to={to} icon={<CloudDownload size={18} />} label="Fetching pages" count={data.pending} />;
}

export function Sidebar(): ReactNode {
  const { data: profile } = useProfile();
  const closeSidebar = use(CloseSidebar);
  const name = profile?.full_name || profile?.username;
  const avatar = <span className={classes.avatar} data-initial={name && initialOf(name)} aria-hidden />;

  return (
    <nav className={classes.sidebar} aria-label="Main">
      <div className={classes.views}>
        <StandingSearches />
        <SearchSection />
        <FolderSection />
        <TagSection />
      </div>
      <Fetching />
      <Entry to="/overview" icon={<ChartColumn size={18} />} label="Overview" />
      <Entry to="/import" icon={<ArrowDownUp size={18} />} label="Import and export" />
      <div className={classes.account}>
        <Entry
          to="/settings/profile"
          icon={avatar}
          label={name ?? 'Profile'}
          description={name && `Profile: ${name}`}
        />
        <ActionIcon
          component={Link}
          to="/settings/account"
          size={36}
          aria-label="Settings"
          title="Settings"
          onClick={closeSidebar}
        >
          <Settings size={17} />
        </ActionIcon>
        <ActionIcon size={36} aria-label="Sign out" title="Sign out" onClick={() => void signOut()}>
          <LogOut size={17} />
        </ActionIcon>
      </div>
    </nav>
  );
}
