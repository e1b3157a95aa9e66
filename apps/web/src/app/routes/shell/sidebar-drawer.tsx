import { Drawer } from '@mantine/core';
import { useMounted } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useStore } from '../../lib/store.ts';
import { Brand } from '../../ui/brand.tsx';
import { dialog } from '../../ui/dialog-host.tsx';
import { CloseSidebar } from './entry.tsx';
import classes from './shell.module.css';
import { Sidebar } from './sidebar.tsx';

export function SidebarDrawer({ opened, onClose }: { opened: boolean; onClose: () => void }): ReactNode {
  // A drawer that starts out open neither slides in nor learns where to return the focus.
  const mounted = useMounted();
  const covered = Boolean(useStore(dialog));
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
