import { type ImportReport, LIMITS } from '@dogear/shared/contracts';
import { queryOptions, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { api, session } from '../../../lib/api.ts';
import { describeError } from '../../../lib/errors.ts';
import { countOf } from '../../../lib/format.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { createStore } from '../../../lib/store.ts';
import { showToast } from '../../../lib/toasts.ts';
import { fetchWithProgress } from './fetch-with-progress.ts';

const POLL_MS = 600;

/** The file on its way to the server, or the last one that was refused. */
export const upload = createStore<{ name: string; sent?: number; refusal?: string } | undefined>(undefined);
session.state.subscribe(() => upload.set(undefined));

export const isRunning = ({ status }: ImportReport): boolean => status === 'running';

const importsQuery = queryOptions({
  queryKey: ['imports'],
  queryFn: () => api.imports.list(),
  refetchInterval: ({ state }) => state.data?.some(isRunning) && POLL_MS,
});

export const useImports = (): UseQueryResult<ImportReport[]> => useQuery(importsQuery);

async function importFile(file: File): Promise<string | undefined> {
  if (file.size > LIMITS.importBytes) return `A file can have at most ${LIMITS.importBytes / 2 ** 20} MB.`;
  upload.set({ name: file.name });
  try {
    await api.imports.start(file, { carrier: fetchWithProgress((sent) => upload.set({ name: file.name, sent })) });
  } catch (error) {
    return describeError(error);
  }
  await queryClient.invalidateQueries({ queryKey: importsQuery.queryKey });
  // A small file may be done before it is ever seen running.
  void queryClient.invalidateQueries({ queryKey: libraryKeys.all });
  return undefined;
}

export async function importFiles(files: File[]): Promise<void> {
  for (const file of files) {
    const refusal = await importFile(file);
    upload.set(refusal === undefined ? undefined : { name: file.name, refusal });
    if (refusal !== undefined) return;
  }
}

export async function undoImport(id: string): Promise<void> {
  const { count } = await api.imports.undo(id);
  showToast({ message: `Moved ${countOf(count, 'bookmark')} to the trash` });
  void queryClient.invalidateQueries({ queryKey: libraryKeys.all });
  await queryClient.invalidateQueries({ queryKey: importsQuery.queryKey });
}

/** Keeps the library's counts moving during an import, and says when it ends, whichever page is open. */
export function useFollowImports(): void {
  const { data: reports } = useImports();
  const running = useRef(new Set<string>());

  useEffect(() => {
    for (const report of reports ?? []) {
      if (isRunning(report)) {
        running.current.add(report.id);
        void queryClient.invalidateQueries({ queryKey: libraryKeys.summaries }, { cancelRefetch: false });
      } else if (running.current.delete(report.id) && !report.undone_at) {
        const failed = report.status === 'failed';
        const outcome = failed ? 'The import stopped early' : 'Import finished';
        showToast({ message: `${outcome}: ${countOf(report.created, 'new bookmark')}`, failed });
        void queryClient.invalidateQueries({ queryKey: libraryKeys.all });
      }
    }
  }, [reports]);
}
