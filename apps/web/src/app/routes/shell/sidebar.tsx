import { ActionIcon } from '@mantine/core';
import { ArrowDownUp, History, Library, LogOut, Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { signOut } from '../../features/auth/api/session.ts';
import { useBookmarkCount } from '../../features/bookmarks/api/queries.ts';
import { useProfile } from '../../features/profile/api/profile.ts';
import { formatNumber, initialOf } from '../../lib/format.ts';
import { libraryPath } from '../../lib/library-view.ts';
import classes from './sidebar.module.css';

interface Entry {
  to: string;
  icon: ReactNode;
  label: string;
  count?: number;
}

export function Sidebar({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const { pathname, search } = useLocation();
  const { data: total } = useBookmarkCount();
  const { data: profile } = useProfile();
  const name = profile?.full_name || profile?.username;

  const entry = ({ to, icon, label, count }: Entry, description?: string): ReactNode => (
    <Link
      to={to}
      className={classes.entry}
      aria-label={description}
      aria-current={to === pathname + search ? 'page' : undefined}
      onClick={onNavigate}
    >
      {icon}
      <bdi className={classes.label}>{label}</bdi>
      {count !== undefined && <span className={classes.count}>{formatNumber(count)}</span>}
    </Link>
  );

  const avatar = <span className={classes.avatar} data-initial={name && initialOf(name)} aria-hidden />;
  return (
    <nav className={classes.sidebar} aria-label="Main">
      <div className={classes.views}>
        {entry({ to: libraryPath(), icon: <Library size={18} />, label: 'All', count: total })}
        {entry({ to: libraryPath({ sort: 'rating' }), icon: <Star size={18} />, label: 'Top rated' })}
        {entry({ to: libraryPath({ sort: 'updated' }), icon: <History size={18} />, label: 'Recently edited' })}
      </div>
      {entry({ to: '/import', icon: <ArrowDownUp size={18} />, label: 'Import and export' })}
      <div className={classes.account}>
        {entry({ to: '/profile', icon: avatar, label: name ?? 'Profile' }, name && `Profile: ${name}`)}
        <ActionIcon size={36} aria-label="Sign out" title="Sign out" onClick={() => void signOut()}>
          <LogOut size={17} />
        </ActionIcon>
      </div>
    </nav>
  );
}
