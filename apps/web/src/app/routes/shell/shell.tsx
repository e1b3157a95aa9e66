import { ActionIcon, Button } from '@mantine/core';
import { Menu } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import { Link, Outlet } from 'react-router';
import { Editor } from '../../features/bookmarks/components/editor.tsx';
import { useAppKeys } from '../../features/bookmarks/components/use-app-keys.tsx';
import { useFollowImports } from '../../features/imports/api/imports.ts';
import { DropAnywhere } from '../../features/imports/components/drop-anywhere.tsx';
import { useLiveUpdates } from '../../features/live/use-live-updates.ts';
import { QueueStatus } from '../../features/offline/components/queue-status.tsx';
import { Brand } from '../../ui/brand.tsx';
import { DialogHost } from '../../ui/dialog-host.tsx';
import classes from './shell.module.css';
import { Sidebar } from './sidebar.tsx';

const SidebarDrawer = lazy(async () => ({ default: (await import('./sidebar-drawer.tsx')).SidebarDrawer }));

export function Shell(): ReactNode {
  const main = useRef<HTMLElement>(null);
  // Undefined until first opened, so that a laptop never loads the drawer.
  const [menuOpen, setMenuOpen] = useState<boolean>();
  useFollowImports();
  useLiveUpdates();
  useAppKeys();

  return (
    <div className={classes.shell} data-shell>
      <header className={classes.side}>
        <Button className={classes.skip} onClick={() => main.current?.focus()}>
          Skip to content
        </Button>
        <Link to="/" className={classes.home}>
          <Brand />
        </Link>
        <ActionIcon
          className={classes.menu}
          size={40}
          aria-label="Menu"
          aria-haspopup="dialog"
          onClick={() => setMenuOpen(true)}
        >
          <Menu size={22} />
        </ActionIcon>
        <Sidebar />
      </header>
      <main ref={main} tabIndex={-1} className={classes.main}>
        <QueueStatus />
        <Outlet />
      </main>
      <Suspense>
        {menuOpen !== undefined && <SidebarDrawer opened={menuOpen} onClose={() => setMenuOpen(false)} />}
      </Suspense>
      <Editor />
      <DialogHost />
      <DropAnywhere />
    </div>
  );
}
