import { LIMITS, type SavedSearch, suggestedName } from '@dogear/shared/contracts';
import { Button, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Globe } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { FormDialog, NameField } from '../../../ui/form-dialog.tsx';
import { changeSearch, deleteSearch, saveSearch, useSharePreview } from '../api/searches.ts';
import { SharePanel } from './share-panel.tsx';
import { VisitorView } from './visitor-view.tsx';

const TYPING_PAUSE_MS = 300;

function NewQueryPreview({ id, q }: Pick<SavedSearch, 'id' | 'q'>): ReactNode {
  const [settled] = useDebouncedValue(q, TYPING_PAUSE_MS);
  return <VisitorView preview={useSharePreview(id, settled)} title="After this change, visitors get" />;
}

/** Saves `q` as a new search, or changes the `saved` one. */
export function SearchForm({ saved, q: initialQ }: { saved?: SavedSearch; q: string }): ReactNode {
  const [name, setName] = useState(saved?.name ?? suggestedName(initialQ));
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
      {saved?.share_url && fields.q !== saved.q && <NewQueryPreview id={saved.id} q={fields.q} />}
      {saved && (
        <Button
          variant="default"
          size="xs"
          mr="auto"
          leftSection={<Globe size={14} />}
          // Leaving for the other dialog would drop what was typed.
          disabled={name !== saved.name || q !== saved.q}
          onClick={() => openDialog(<SharePanel id={saved.id} />)}
        >
          Sharing
        </Button>
      )}
    </FormDialog>
  );
}
