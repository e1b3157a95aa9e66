import type { ImportReport } from '@dogear/shared/contracts';
import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { FormDialog } from '../../../ui/form-dialog.tsx';
import { isRunning, undoImport } from '../api/imports.ts';

export function UndoImport({ report }: { report: ImportReport }): ReactNode {
  const ask = (): void =>
    openDialog(
      <FormDialog title="Undo this import?" submitLabel="Move to the trash" onSubmit={() => undoImport(report.id)}>
        <Text size="sm">
          The bookmarks that it created go to the trash, where you can restore them. Any that you have edited since, or
          that another import also brought, stay. So do those you already had, with whatever it added to them.
        </Text>
      </FormDialog>,
    );
  return (
    <Button variant="default" size="compact-sm" fw={500} ml="auto" aria-haspopup="dialog" onClick={ask}>
      {isRunning(report) ? 'Stop and undo' : 'Undo import'}
    </Button>
  );
}
