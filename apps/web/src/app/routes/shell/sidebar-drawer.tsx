import { Drawer } from '@mantine/core';
import { useMounted } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Brand } from '../../ui/brand.tsx';
import classes from './shell.module.css';
import { Sidebar } from './sidebar.tsx';

export function SidebarDrawer({ opened, onClose }: { opened: boolean; onClose: () => void }): ReactNode {
  // A drawer that starts out open neither slides in nor learns where to return the focus.
  const mounted = useMounted();
  return (
    <Drawer
      opened={opened && mounted}
      onClose={onClose}
      size="17.5rem"
      title={<Brand />}
      classNames={{ content: classes.drawer, header: classes.drawerHeader, body: classes.drawerBody }}
    >
      <Sidebar onNavigate={onClose} />
    </Drawer>
  );
}
