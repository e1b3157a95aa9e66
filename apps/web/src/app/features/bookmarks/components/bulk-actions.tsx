import { Button } from '@mantine/core';
import {
  Archive,
  ArchiveRestore,
  BookCheck,
  BookOpen,
  Download,
  FolderInput,
  type LucideIcon,
  Star,
  Tag,
  Trash2,
  Undo2,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../../lib/format.ts';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { askToExport } from '../../exports/components/ask-to-export.tsx';
import { allArchived, archiveSelected, editSelected, restoreSelected, trashSelected } from '../api/bulk.ts';
import { clearSelection, type Selected, targetOf } from '../selection.ts';
import { askToPurge } from './ask-to-purge.tsx';
import classes from './bulk-actions.module.css';
import { MoveDialog, RateDialog, TagsDialog } from './bulk-dialogs.tsx';

const exportSelected = (selected: Selected): void =>
  askToExport(countOf(selected.count, 'bookmark'), targetOf(selected));

interface BulkActionsProps {
  selected: Selected;
  inTrash: boolean;
  /** It is not known yet which bookmarks are selected. */
  waiting: boolean;
}

export function BulkActions({ selected, inTrash, waiting }: BulkActionsProps): ReactNode {
  const action = (label: string, Icon: LucideIcon, run: (selected: Selected) => void): ReactNode => (
    <Button
      variant="subtle"
      size="compact-sm"
      className={classes.action}
      aria-label={label}
      title={label}
      disabled={waiting && Icon !== X}
      onClick={() => run(selected)}
    >
      <Icon size={16} />
      {Icon !== X && <span className={classes.label}>{label}</span>}
    </Button>
  );
  const mark = (unread: boolean): void => editSelected(selected, { set: { unread } });

  return (
    <div role="group" aria-label="Selected bookmarks" className={classes.actions} data-few={inTrash || undefined}>
      {inTrash ? (
        <>
          {action('Restore', Undo2, restoreSelected)}
          {action('Delete for good', Trash2, askToPurge)}
        </>
      ) : (
        <>
          {action('Tag', Tag, () => openDialog(<TagsDialog selected={selected} />))}
          {action('Move', FolderInput, () => openDialog(<MoveDialog selected={selected} />))}
          {action('Rate', Star, () => openDialog(<RateDialog selected={selected} />))}
          {action('Read', BookCheck, () => mark(false))}
          {action('Unread', BookOpen, () => mark(true))}
          {allArchived(selected)
            ? action('Unarchive', ArchiveRestore, archiveSelected)
            : action('Archive', Archive, archiveSelected)}
          {action('Export', Download, exportSelected)}
          {action('Delete', Trash2, trashSelected)}
        </>
      )}
      {action('Clear selection', X, clearSelection)}
    </div>
  );
}
