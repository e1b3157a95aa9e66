import type { ExportScope } from '@dogear/shared/contracts';
import { lazy } from 'react';
import { openDialog } from '../../../ui/dialog-host.tsx';

const ExportDialog = lazy(async () => ({ default: (await import('./export-dialog.tsx')).ExportDialog }));

/** `what` ends the dialog's title, as in "Export 3 bookmarks". */
export const askToExport = (what: string, scope: ExportScope): void =>
  openDialog(<ExportDialog what={what} scope={scope} />);
