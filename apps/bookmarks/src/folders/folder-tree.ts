import type { FolderCount } from '@dogear/shared/contracts';

interface Folder {
  count: number;
  children: Map<string, Folder>;
}

const byName = new Intl.Collator('en', { numeric: true });

/** From the folders that hold bookmarks themselves, every folder with its total, each followed by those below it. */
export function folderTree(holders: [path: string[], count: number][]): FolderCount[] {
  const top: Folder = { count: 0, children: new Map() };
  for (const [path, count] of holders) {
    let parent = top;
    for (const name of path) {
      const folder: Folder = parent.children.get(name) ?? { count: 0, children: new Map() };
      parent.children.set(name, folder);
      folder.count += count;
      parent = folder;
    }
  }
  return [...below(top, [])];
}

function* below({ children }: Folder, parentPath: string[]): Generator<FolderCount> {
  for (const [name, folder] of [...children].toSorted(([a], [b]) => byName.compare(a, b))) {
    const path = [...parentPath, name];
    yield { path, count: folder.count };
    yield* below(folder, path);
  }
}
