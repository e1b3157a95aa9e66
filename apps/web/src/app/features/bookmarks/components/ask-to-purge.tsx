import { lazy } from 'react';
import { openDialog } from '../../../ui/dialog-host.tsx';
import type { Selected } from '../selection.ts';

const PurgeDialog = lazy(async () => ({ default: (await import('./purge-dialog.tsx')).PurgeDialog }));

export const askToPurge = (selected: Selected): void => openDialog(<PurgeDialog selected={selected} />);
