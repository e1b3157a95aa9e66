import { ActionIcon } from '@mantine/core';
import { History } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { useRecentChanges } from '../api/recent-changes.ts';

const RecentChanges = lazy(async () => ({ default: (await import('./recent-changes.tsx')).RecentChanges }));

export const showRecentChanges = (): void => openDialog(<RecentChanges />);

/** It is there only while something can be undone. */
export function RecentChangesButton({ className }: { className: string | undefined }): ReactNode {
  if (!useRecentChanges().data?.length) return null;
  return (
    <ActionIcon
      className={className}
      size={40}
      aria-label="Recent changes"
      title="Recent changes, to undo"
      aria-haspopup="dialog"
      onClick={showRecentChanges}
    >
      <History size={18} />
    </ActionIcon>
  );
}
