import type { FolderCount } from '@dogear/shared/contracts';
import { queryOptions, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { type FolderNode, folderTree } from '../folder-tree.ts';

const folders = queryOptions({
  queryKey: [...libraryKeys.summaries, 'folders'],
  queryFn: ({ signal }) => api.folders.list({ signal }),
});

export const useFolders = (): UseQueryResult<FolderCount[]> => useQuery(folders);

export const useFolderTree = (): FolderNode[] => useQuery({ ...folders, select: folderTree }).data ?? [];
