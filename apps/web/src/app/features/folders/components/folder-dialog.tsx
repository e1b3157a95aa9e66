import { LIMITS, queryFor } from '@dogear/shared/contracts';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../../lib/api.ts';
import { libraryPath, useLibraryView } from '../../../lib/library-view.ts';
import { reorganise } from '../../../lib/reorganise.ts';
import { FormDialog, NameField } from '../../../ui/form-dialog.tsx';
import { useFolders } from '../api/folders.ts';
import { isWithin, pathKey } from '../folder-tree.ts';
import { ParentField } from './parent-field.tsx';

export function FolderDialog({ path }: { path: string[] }): ReactNode {
  const navigate = useNavigate();
  const view = useLibraryView();
  const paths = useFolders().data?.map((folder) => folder.path) ?? [];
  const [name, setName] = useState(path.at(-1) ?? '');
  const [parent, setParent] = useState<string[] | undefined>(path.slice(0, -1));
  const parents = [[], ...paths.filter((other) => !isWithin(other, path))];
  const target = parent ? [...parent, name.trim()] : path;
  const changed = pathKey(target) !== pathKey(path);
  const merges = changed && paths.some((other) => pathKey(other) === pathKey(target));

  async function save(): Promise<void> {
    if (!changed) return;
    // The list follows the folder that it shows, there and back.
    const shown = paths.find((other) => isWithin(other, path) && queryFor.folder(other) === view.q);
    const follow = (from: string, to: string): void => {
      if (new URLSearchParams(location.search).get('q') === from)
        void navigate(libraryPath({ ...view, q: to }), { replace: true });
    };
    const moved = shown ? queryFor.folder([...target, ...shown.slice(path.length)]) : view.q;
    const verb = merges ? 'Merged' : pathKey(target.slice(0, -1)) === pathKey(path.slice(0, -1)) ? 'Renamed' : 'Moved';
    await reorganise({
      what: 'The folder',
      send: (options) => api.folders.move(path, target, options),
      describe: () => `${verb} the folder`,
      onDone: () => follow(view.q, moved),
      onUndone: () => follow(moved, view.q),
    });
  }

  return (
    <FormDialog title="Rename or move folder" submitLabel={merges ? 'Merge' : 'Save'} onSubmit={save}>
      <NameField
        value={name}
        onChange={setName}
        maxLength={LIMITS.folderName}
        description={merges && 'A folder of that name is already there. The two will become one.'}
      />
      <ParentField choices={parents} value={parent} onChange={setParent} />
    </FormDialog>
  );
}
