import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { showFailure } from '../../../lib/toasts.ts';

const DOWNLOAD_START_MS = 60_000;

// A plain link could not carry the token. Reading to the end first also means that a broken export is never saved.
async function downloadExport(): Promise<void> {
  const file = await (await api.bookmarks.export('html')).blob();
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = `dogear-${new Date().toISOString().slice(0, 10)}.html`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

export const useExportLibrary = (): UseMutationResult<void, Error, void> =>
  useMutation({ mutationFn: downloadExport, onError: (error) => showFailure('Nothing was exported.', error) });
