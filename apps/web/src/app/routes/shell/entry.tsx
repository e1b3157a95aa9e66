import { ActionIcon } from '@mantine/core';
import { Pencil } from 'lucide-react';
import { createContext, type ReactNode, use, useId } from 'react';
import { Link, useLocation } from 'react-router';
import { formatNumber } from '../../lib/format.ts';
import { useLibraryView } from '../../lib/library-view.ts';
import { openDialog } from '../../ui/dialog-host.tsx';
import classes from './sidebar.module.css';

/** Given where the sidebar is a drawer. */
export const CloseSidebar = createContext<(() => void) | undefined>(undefined);

interface EntryProps {
  to: string;
  icon?: ReactNode;
  label: string;
  description?: string;
  count?: number;
}

export function Entry({ to, icon, label, description, count }: EntryProps): ReactNode {
  const { pathname } = useLocation();
  const { q } = useLibraryView();
  const [path, search] = to.split('?');
  // A search is the same place in any order.
  const current = path === pathname && (new URLSearchParams(search).get('q') ?? '') === q;

  return (
    <Link
      to={to}
      className={classes.entry}
      aria-label={description}
      aria-current={current ? 'page' : undefined}
      onClick={use(CloseSidebar)}
    >
      {icon}
      <bdi className={classes.label} title={label}>
        {label}
      </bdi>
      {Boolean(count) && <span className={classes.count}>{formatNumber(count ?? 0)}</span>}
    </Link>
  );
}

export const EditButton = ({ label, dialog }: { label: string; dialog: ReactNode }): ReactNode => (
  <ActionIcon className={classes.edit} aria-label={label} aria-haspopup="dialog" onClick={() => openDialog(dialog)}>
    <Pencil size={14} />
  </ActionIcon>
);

export function EntryGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <>
      <h2 id={id}>{title}</h2>
      <ul aria-labelledby={id}>{children}</ul>
    </>
  );
}
