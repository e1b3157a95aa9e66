import { Button } from '@mantine/core';
import { GlobeLock } from 'lucide-react';
import type { ReactNode } from 'react';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { useSavedSearches } from '../api/searches.ts';
import { ShareDialog } from './save-search-button.tsx';
import classes from './sharing.module.css';

/** Stays until each is shared again or stopped: its visitors get nothing meanwhile. */
export function PausedShares(): ReactNode {
  const [first, ...others] = useSavedSearches().data?.filter(({ share_paused }) => share_paused) ?? [];
  if (!first) return null;
  return (
    <div className={classes.paused}>
      <GlobeLock size={18} aria-hidden />
      <p role="status">
        The public link of <bdi>{first.name}</bdi> is paused
        {others.length > 0 && `, and ${others.length} more`}.
      </p>
      <Button
        size="compact-sm"
        variant="default"
        aria-haspopup="dialog"
        onClick={() => openDialog(<ShareDialog id={first.id} />)}
      >
        Review
      </Button>
    </div>
  );
}
