import { type ExportFormat, type ExportScope, holdsCopies } from '@dogear/shared/contracts';
import { Checkbox, Radio, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../../ui/form-dialog.tsx';
import { downloadExport } from '../api/export-library.ts';

const CHOICES: { format: ExportFormat; use: string }[] = [
  { format: 'html', use: 'For browsers and other bookmark managers' },
  { format: 'csv', use: 'For spreadsheets' },
  { format: 'json', use: 'For scripts: bookmarks as the API shows them' },
  { format: 'ndjson', use: 'The same, one on each line' },
];

export function ExportDialog({ what, scope }: { what: string; scope: ExportScope }): ReactNode {
  const [chosen, choose] = useState<ExportFormat>('html');
  const [wantsCopies, setWantsCopies] = useState(false);
  const copies = wantsCopies && holdsCopies(chosen);
  return (
    // A long export goes on behind a toast, so the dialog does not wait for it.
    <FormDialog
      title={`Export ${what}`}
      submitLabel="Export"
      onSubmit={async () => void downloadExport(chosen, scope, copies)}
    >
      <Stack role="radiogroup" aria-label="Format" gap="sm">
        {CHOICES.map(({ format, use }) => (
          <Radio
            key={format}
            name="format"
            label={format.toUpperCase()}
            description={use}
            checked={format === chosen}
            data-autofocus={format === chosen || undefined}
            onChange={() => choose(format)}
          />
        ))}
      </Stack>
      <Checkbox
        label="Include saved copies of pages"
        description="For JSON and NDJSON. Makes a much larger file"
        checked={copies}
        disabled={!holdsCopies(chosen)}
        onChange={({ target }) => setWantsCopies(target.checked)}
      />
    </FormDialog>
  );
}
