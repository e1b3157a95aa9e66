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
import { RecentChangesButton } from '../../features/undo/components/recent-changes-button.tsx';
import { useBackToClose, useOverlayHistory } from '../../lib/back-to-close.ts';
import { useStore } from '../../lib/store.ts';
import { Brand } from '../../ui/brand.tsx';
import { closeDialog, dialog, DialogHost } from '../../ui/dialog-host.tsx';
import classes from './shell.module.css';
import { Sidebar } from './sidebar.tsx';

const SidebarDrawer = lazy(async () => ({ default: (await import('./sidebar-drawer.tsx')).SidebarDrawer }));

/** Apart from the shell, which would otherwise render again with each dialog and each address. */
function Dialogs(): ReactNode {
  useOverlayHistory();
  useBackToClose(useStore(dialog) !== undefined, closeDialog);
  return <DialogHost />;
}

export function Shell(): ReactNode {
  const main = useRef<HTMLElement>(null);
  // Undefined until first opened, so that a laptop never loads the drawer.
  const [menuOpen, setMenuOpen] = useState<boolean>();
  useFollowImports();
  useLiveUpdates();
  useAppKeys();
  useBackToClose(menuOpen === true, () => setMenuOpen(false));

  return (
    <div className={classes.shell} data-shell>
      <header className={classes.side}>
        <Button className={classes.skip} onClick={() => main.current?.focus()}>
          Skip to content
        </Button>
        <Link to="/" className={classes.home}>
          <Brand />
        </Link>
        <RecentChangesButton className={classes.recent} />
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
      <Dialogs />
      <DropAnywhere />
    </div>
  );
}
