import { queryFor } from '@dogear/shared/contracts';
import { ActionIcon } from '@mantine/core';
import { ChevronRight, Ellipsis, Folder } from 'lucide-react';
import { type CSSProperties, lazy, type ReactNode, useState } from 'react';
import { useFolders, useFolderTree } from '../../features/folders/api/folders.ts';
import { type FolderNode, isWithin } from '../../features/folders/folder-tree.ts';
import { formatNumber } from '../../lib/format.ts';
import { searchFor, useLibraryView } from '../../lib/library-view.ts';
import { EditButton, Entry, EntryGroup } from './entry.tsx';
import classes from './sidebar.module.css';

const FolderDialog = lazy(async () => ({
  default: (await import('../../features/folders/components/folder-dialog.tsx')).FolderDialog,
}));

const SHOWN_AT_FIRST = 12;
const SHOWN_PER_CLICK = 200;

interface Level {
  /** The path of the folder that the list shows, if it shows one. */
  current: readonly string[];
}

const indentOf = (path: string[] = []): CSSProperties & { '--depth': number } => ({ '--depth': path.length - 1 });

function Branch({ folder, current }: Level & { folder: FolderNode }): ReactNode {
  const { name, path, count, children } = folder;
  const [toggled, setToggled] = useState<boolean>();
  const holdsCurrent = isWithin(current, path) && current.length > path.length;
  if (holdsCurrent && toggled === undefined) setToggled(true);
  const open = toggled ?? false;

  return (
    <li>
      <div className={classes.line} style={indentOf(path)}>
        {children.length > 0 && (
          <ActionIcon
            className={classes.toggle}
            aria-label={`Folders in ${name}`}
            aria-expanded={open}
            onClick={() => setToggled(!open)}
          >
            <ChevronRight size={16} />
          </ActionIcon>
        )}
        <Entry
          to={searchFor.folder(path)}
          icon={children.length === 0 && <Folder size={18} />}
          label={name}
          count={count}
        />
        <EditButton label={`Edit folder ${name}`} dialog={<FolderDialog path={path} />} />
      </div>
      {open && children.length > 0 && (
        <ul>
          <Branches folders={children} current={current} />
        </ul>
      )}
    </li>
  );
}

function Branches({ folders, current }: Level & { folders: FolderNode[] }): ReactNode {
  const [most, setMost] = useState(SHOWN_AT_FIRST);
  const shown = folders.filter((folder, index) => index < most || isWithin(current, folder.path));
  return (
    <>
      {shown.map((folder) => (
        <Branch key={folder.name} folder={folder} current={current} />
      ))}
      {shown.length < folders.length && (
        <li className={classes.line} style={indentOf(folders[0]?.path)}>
          <button
            type="button"
            className={`${classes.entry} ${classes.more}`}
            onClick={() => setMost(most + SHOWN_PER_CLICK)}
          >
            <Ellipsis size={18} />
            {formatNumber(folders.length - shown.length)} more
          </button>
        </li>
      )}
    </>
  );
}

export function FolderSection(): ReactNode {
  const folders = useFolderTree();
  const { q } = useLibraryView();
  const current = useFolders().data?.find(({ path }) => queryFor.folder(path) === q);
  if (folders.length === 0) return null;
  return (
    <EntryGroup title="Folders">
      <Branches folders={folders} current={current?.path ?? []} />
    </EntryGroup>
  );
}
