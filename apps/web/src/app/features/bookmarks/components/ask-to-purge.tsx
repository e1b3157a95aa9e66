import { lazy } from 'react';
import { STANDING } from '../../../lib/library-view.ts';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { resultsNow } from '../api/bulk.ts';
import { type Selected, selectedOf } from '../selection.ts';

const PurgeDialog = lazy(async () => ({ default: (await import('./purge-dialog.tsx')).PurgeDialog }));

export const askToPurge = (selected: Selected): void =>
  openDialog(<PurgeDialog title="Delete for good?" selected={selected} />);

/** The question is about what the trash holds now. What is deleted while it is open stays there. */
export async function askToEmptyTrash(): Promise<void> {
  const ids = await resultsNow(STANDING.trash);
  if (ids) openDialog(<PurgeDialog title="Empty the trash?" selected={selectedOf({ ids, beyondLoaded: true })} />);
}
