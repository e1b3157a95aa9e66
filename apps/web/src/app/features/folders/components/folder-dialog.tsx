import { LIMITS, queryFor } from '@dogear/shared/contracts';
import { Select } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../../lib/api.ts';
import { libraryPath, useLibraryView } from '../../../lib/library-view.ts';
import { reorganised } from '../../../lib/reorganise.ts';
import { FormDialog, NameField } from '../../../ui/form-dialog.tsx';
import { useFolders } from '../api/folders.ts';
import { isWithin } from '../folder-tree.ts';

// A name may hold a slash, so joined names could not tell two folders apart.
const keyOf = (path: string[]): string => JSON.stringify(path);

export function FolderDialog({ path }: { path: string[] }): ReactNode {
  const navigate = useNavigate();
  const view = useLibraryView();
  const paths = useFolders().data?.map((folder) => folder.path) ?? [];
  const [name, setName] = useState(path.at(-1) ?? '');
  const [parent, setParent] = useState(path.slice(0, -1));
  const parents = [[], ...paths.filter((other) => !isWithin(other, path))];
  const target = [...parent, name.trim()];
  const changed = keyOf(target) !== keyOf(path);
  const merges = changed && paths.some((other) => keyOf(other) === keyOf(target));

  async function save(): Promise<void> {
    if (!changed) return;
    const result = await api.folders.move(path, target);
    // The list follows the folder that it shows, there and back.
    const shown = paths.find((other) => isWithin(other, path) && queryFor.folder(other) === view.q);
    const follow = (from: string, to: string): void => {
      if (new URLSearchParams(location.search).get('q') === from)
        void navigate(libraryPath({ ...view, q: to }), { replace: true });
    };
    const moved = shown ? queryFor.folder([...target, ...shown.slice(path.length)]) : view.q;
    const verb = merges ? 'Merged' : keyOf(parent) === keyOf(path.slice(0, -1)) ? 'Renamed' : 'Moved';
    reorganised(`${verb} the folder.`, result, () => follow(moved, view.q));
    follow(view.q, moved);
  }

  return (
    <FormDialog title="Rename or move folder" submitLabel={merges ? 'Merge' : 'Save'} onSubmit={save}>
      <NameField
        value={name}
        onChange={setName}
        maxLength={LIMITS.folderName}
        description={merges && 'A folder of that name is already there. The two will become one.'}
      />
      <Select
        label="Inside"
        size="md"
        searchable
        allowDeselect={false}
        limit={100}
        nothingFoundMessage="No such folder"
        comboboxProps={{ zIndex: 260 }}
        data={parents.map((other) => ({ value: keyOf(other), label: other.join(' / ') || 'No folder (top level)' }))}
        value={keyOf(parent)}
        onFocus={({ target: input }) => input.select()}
        onChange={(key) => setParent(parents.find((other) => keyOf(other) === key) ?? parent)}
      />
    </FormDialog>
  );
}
