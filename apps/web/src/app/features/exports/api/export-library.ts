import { exportFileName, type ExportFormat, type ExportScope } from '@dogear/shared/contracts';
import { api } from '../../../lib/api.ts';
import { dismissToast, showFailure, showToast } from '../../../lib/toasts.ts';

const DOWNLOAD_START_MS = 60_000;

function save(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

/**
 * A plain link could carry the token only in its address, which gets logged. A blob is kept by the browser, outside
 * the page's heap, and reading to the end first means that a broken export is never saved.
 */
export async function downloadExport(format: ExportFormat, scope: ExportScope, copies: boolean): Promise<void> {
  const waiting = showToast({ message: 'Exporting…', busy: true });
  const action = { label: 'Try again', run: () => void downloadExport(format, scope, copies) };
  try {
    const file = await (await api.bookmarks.export(format, scope, { copies })).blob().catch(() => undefined);
    if (file) save(file, exportFileName(format));
    else showToast({ message: 'The export broke off, so no file was saved.', failed: true, action });
  } catch (error) {
    showFailure('Nothing was exported.', error, action);
  } finally {
    dismissToast(waiting);
  }
}
