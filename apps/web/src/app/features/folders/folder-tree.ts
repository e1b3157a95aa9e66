import type { FolderCount } from '@dogear/shared/contracts';

export interface FolderNode extends FolderCount {
  name: string;
  children: FolderNode[];
}

/** The server lists each folder before those below it. */
export function folderTree(folders: readonly FolderCount[]): FolderNode[] {
  const top: FolderNode[] = [];
  const levels = [top];
  for (const folder of folders) {
    const node: FolderNode = { ...folder, name: folder.path.at(-1) ?? '', children: [] };
    levels[folder.path.length - 1]?.push(node);
    levels[folder.path.length] = node.children;
  }
  return top;
}

export const isWithin = (path: readonly string[], outer: readonly string[]): boolean =>
  outer.every((name, depth) => name === path[depth]);

/** A name may hold a slash, so joined names could not tell two folders apart. */
export const pathKey = (path: readonly string[]): string => JSON.stringify(path);
