import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { countOf, nameOf } from '../../../lib/format.ts';
import { FormDialog } from '../../../ui/form-dialog.tsx';
import { purge } from '../api/purge.ts';
import type { Selected } from '../selection.ts';

export function PurgeDialog({ title, selected }: { title: string; selected: Selected }): ReactNode {
  const { bookmarks, count } = selected;
  const only = count === 1 ? bookmarks[0] : undefined;
  return (
    <FormDialog title={title} submitLabel="Delete for good" onSubmit={() => purge(selected)}>
      <Text style={{ overflowWrap: 'anywhere' }}>
        <Text component="bdi" fw={600}>
          {only ? nameOf(only).slice(0, 200) : countOf(count, 'bookmark')}
        </Text>{' '}
        will be gone. This cannot be undone.
      </Text>
    </FormDialog>
  );
}
