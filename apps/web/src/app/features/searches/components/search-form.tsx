import { LIMITS, type SavedSearch } from '@dogear/shared/contracts';
import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog, NameField } from '../../../ui/form-dialog.tsx';
import { changeSearch, deleteSearch, saveSearch } from '../api/searches.ts';

const SUGGESTED_NAME_LENGTH = 60;

/** Saves `q` as a new search, or changes the `saved` one. */
export function SearchForm({ saved, q: initialQ }: { saved?: SavedSearch; q: string }): ReactNode {
  const [name, setName] = useState(saved?.name ?? initialQ.slice(0, SUGGESTED_NAME_LENGTH));
  const [q, setQ] = useState(initialQ);
  const fields = { name, q: q.trim() };

  return (
    <FormDialog
      title={saved ? 'Edit saved search' : 'Save search'}
      onSubmit={() => (saved ? changeSearch(saved, fields) : saveSearch(fields))}
      onDelete={saved && (() => deleteSearch(saved))}
    >
      <NameField value={name} onChange={setName} maxLength={LIMITS.searchName} />
      <TextInput
        label="Search for"
        dir="auto"
        autoCapitalize="none"
        spellCheck={false}
        description={
          saved?.share_url
            ? 'This search is public: anyone with its link will see what matches.'
            : 'It stays in the sidebar, and always shows what matches now.'
        }
        value={q}
        onChange={({ target }) => setQ(target.value)}
      />
    </FormDialog>
  );
}
