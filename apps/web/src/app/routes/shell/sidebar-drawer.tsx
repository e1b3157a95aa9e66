import { Drawer } from '@mantine/core';
import { useHotkeys, useMounted } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { keysOn } from '../../lib/keys.ts';
import { useStore } from '../../lib/store.ts';
import { undoLast } from '../../lib/undo.ts';
import { Brand } from '../../ui/brand.tsx';
import { dialog } from '../../ui/dialog-host.tsx';
import { CloseSidebar } from './entry.tsx';
import classes from './shell.module.css';
import { Sidebar } from './sidebar.tsx';

export function SidebarDrawer({ opened, onClose }: { opened: boolean; onClose: () => void }): ReactNode {
  // A drawer that starts out open neither slides in nor learns where to return the focus.
  const mounted = useMounted();
  const covered = Boolean(useStore(dialog));
  // The app's own keys rest while a drawer is open.
  useHotkeys(useStore(keysOn) && opened && !covered ? [['z', ({ repeat }) => repeat || undoLast()]] : []);
  return (
    <Drawer
      opened={opened && mounted}
      onClose={onClose}
      closeOnEscape={!covered}
      size="17.5rem"
      // Under the toasts, so that what is changed from here can be undone from here.
      zIndex={140}
      title={<Brand />}
      classNames={{ content: classes.drawer, header: classes.drawerHeader, body: classes.drawerBody }}
    >
      <CloseSidebar value={onClose}>
        <Sidebar />
      </CloseSidebar>
    </Drawer>
  );
}
