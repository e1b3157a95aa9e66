import type { ImportReport, Spared } from '@dogear/shared/contracts';
import { queryOptions, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { api } from '../../../lib/api.ts';
import { countOf, formatNumber } from '../../../lib/format.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { showToast } from '../../../lib/toasts.ts';

const POLL_MS = 600;

export const isRunning = ({ status }: ImportReport): boolean => status === 'running';

const importsQuery = queryOptions({
  queryKey: ['imports'],
  queryFn: () => api.imports.list(),
  refetchInterval: ({ state }) => state.data?.some(isRunning) && POLL_MS,
});

export const useImports = (): UseQueryResult<ImportReport[]> => useQuery(importsQuery);

export async function refreshImports(): Promise<void> {
  await queryClient.invalidateQueries({ queryKey: importsQuery.queryKey });
  void queryClient.invalidateQueries({ queryKey: libraryKeys.all });
}

/** Empty if nothing was spared. */
export function sparedSentence({ edited, also_imported }: Spared = { edited: 0, also_imported: 0 }): string {
  const parts = [
    edited > 0 && `${countOf(edited, 'bookmark')} that you edited since`,
    also_imported > 0 && `${countOf(also_imported, 'bookmark')} that another import also brought`,
  ].filter(Boolean);
  return parts.length > 0 ? `Kept ${parts.join(', and ')}.` : '';
}

export async function undoImport(id: string, spare = true): Promise<void> {
  const { count, spared } = await api.imports.undo(id, { spare });
  const moved = count > 0 ? `Moved ${countOf(count, 'bookmark')} to the trash` : 'Nothing was moved to the trash';
  showToast({ message: moved, note: sparedSentence(spared) });
  await refreshImports();
}

export async function reviveLinks(id: string): Promise<void> {
  const { count } = await api.imports.revive(id);
  const message = count > 0 ? `Brought back ${countOf(count, 'bookmark')}` : 'Those links are no longer in the trash';
  showToast({ message });
  await refreshImports();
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
        const left = report.in_trash > 0 ? `, ${formatNumber(report.in_trash)} left in the trash` : '';
        showToast({ message: `${outcome}: ${countOf(report.created, 'new bookmark')}${left}`, failed });
        void queryClient.invalidateQueries({ queryKey: libraryKeys.all });
      }
    }
  }, [reports]);
}
