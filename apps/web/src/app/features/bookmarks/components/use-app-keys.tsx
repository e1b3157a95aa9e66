import { lazy } from 'react';
import { useKeys } from '../../../lib/keys.ts';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { undoLast } from '../../undo/api/recent-changes.ts';
import { showRecentChanges } from '../../undo/components/recent-changes-button.tsx';

const KeysDialog = lazy(async () => ({ default: (await import('./keys-dialog.tsx')).KeysDialog }));
const NewDialog = lazy(async () => ({ default: (await import('./new-dialog.tsx')).NewDialog }));

export const showKeys = (): void => openDialog(<KeysDialog />);

/** The keys that work on every page. */
export function useAppKeys(): void {
  useKeys({ n: () => openDialog(<NewDialog />), z: () => undoLast(showRecentChanges), '?': showKeys });
}
